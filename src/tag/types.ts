import type { TextLike } from '../core/types.js'

/** A template tag. */
export type Tag<Result, Value = unknown> = (
  template: TemplateStringsArray,
  ...values: Value[]
) => Result

/** A fragment of HTML that is safe to insert. `String(fragment)` gives its markup. */
export interface Html {
  readonly [Symbol.toStringTag]: 'Html'
  toString(): string
}

/** A fragment of XML that is safe to insert in `xml`. `String(fragment)` gives its markup. */
export interface Xml {
  readonly [Symbol.toStringTag]: 'Xml'
  toString(): string
}

/** The result of `attributes`. Use it inside a start tag in `html`. */
export interface Attributes {
  readonly [Symbol.toStringTag]: 'Attributes'
}

/** The result of `json`. Use it inside `<script>` in `html`. */
export interface Json {
  readonly [Symbol.toStringTag]: 'Json'
  toString(): string
}

/** The result of `unsafeUrl`. Use it in `url`, or in a URL in `html`. */
export interface Url {
  readonly [Symbol.toStringTag]: 'Url'
  toString(): string
}

/** A query's text and its parameters, in the shape that database drivers accept. */
export interface Sql {
  /** With `$1`, `$2` and so on, for PostgreSQL. */
  readonly text: string
  /** With `?`, for MySQL and SQLite. */
  readonly sql: string
  /** The parameters, in order. */
  readonly values: unknown[]
  /**
   * The same array as `values`, under the name that libSQL reads. It is not enumerable. Its type
   * only lets a query fit libSQL's types, so read `values` in your own code.
   */
  readonly args?: never[]
}

/** The options of `sqlWith`. */
export interface SqlOptions {
  /** Whether an array may become a list of parameters. The default is `true`, as in `sql`. */
  readonly lists?: boolean
}

/** The options of `createTag`. */
export interface TagOptions<Result, Value> {
  /** Maps each piece of the template's text. It runs only on a template's first call. */
  readonly literal?: (literal: string) => TextLike
  /** Maps each value; a view arrives as a string. The result goes through `stringOf`. */
  readonly value?: (value: Value) => unknown
  /** Maps the joined string. */
  readonly result?: (joined: string) => Result
  /** Use the template's text as it was typed, as `String.raw` does. */
  readonly raw?: boolean
}
