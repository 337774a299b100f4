import type { TextLike } from '../core/types.js'

/** A template tag. */
export type Tag<Result, Value = unknown> = (
  template: TemplateStringsArray,
  ...values: Value[]
) => Result

/** Markup that is safe to insert. `String(fragment)` gives it. */
export interface Html {
  readonly [Symbol.toStringTag]: 'Html'
  toString(): string
}

/** What `attributes` gives: a value for a hole between attributes. */
export interface Attributes {
  readonly [Symbol.toStringTag]: 'Attributes'
}

/** What `json` gives: a value for a hole inside `<script>`. */
export interface Json {
  readonly [Symbol.toStringTag]: 'Json'
  toString(): string
}

/** What `unsafeUrl` gives: a value for a hole in a URL. */
export interface Url {
  readonly [Symbol.toStringTag]: 'Url'
  toString(): string
}

/** A query with its values apart, in the shape that database drivers take. */
export interface Sql {
  /** With `$1`, `$2` and so on, for PostgreSQL. */
  readonly text: string
  /** With `?`, for MySQL and SQLite. */
  readonly sql: string
  readonly values: unknown[]
}

/** The options of `sqlWith`. */
export interface SqlOptions {
  /** Whether an array may become a list of parameters. The default is `true`, as in `sql`. */
  readonly lists?: boolean
}

/** The options of `createTag`. */
export interface TagOptions<Result, Value> {
  /** Maps each literal, once for each call site. */
  readonly literal?: (literal: string) => TextLike
  /** Maps each value; a view arrives as a string. The result goes through `stringOf`. */
  readonly value?: (value: Value) => unknown
  /** Maps the joined string. */
  readonly result?: (joined: string) => Result
  /** Read the literals as they were typed, without reading escapes. */
  readonly raw?: boolean
}
