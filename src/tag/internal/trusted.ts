import type { Refusal } from './holes.js'

export const enum Trust {
  /** Made by `html`. */
  Fragment = 1,
  /** Made by `unsafeHtml`. */
  Unsafe,
  Json,
  Attributes,
  /** Made by `unsafeUrl`. */
  Url,
  /** Made by `xml`. */
  Xml,
}

/** Attributes. One that has a `source`, with holes, has an array of their values. */
export type Entries = readonly (readonly [name: string, value: unknown, source?: string])[]

/** Reads a script once. The result checks the hole at an offset, and gives the text for it. */
export type JsonPlacer = (
  script: string,
  refuse: Refusal,
) => (json: string, offset: number, startTag: string) => string

/**
 * A value that a tag treats specially. It may come from another copy of the library, so its
 * fields and the numbers of `Trust` must keep their meaning.
 */
export interface Trusted {
  readonly trust: Trust
  readonly markup: string
  readonly entries?: Entries
  /** `json` brings the reader of JavaScript along, so a bundle without `json` does not hold it. */
  readonly placer?: JsonPlacer
}

const createClass = () => {
  // A registered symbol is the same in every copy of the library, and JSON cannot spell it.
  const brand = Symbol.for('ponystring.Html')

  class Value implements Trusted {
    constructor(
      readonly trust: Trust,
      readonly markup: string,
      readonly entries?: Entries,
      readonly placer?: JsonPlacer,
    ) {
      Object.freeze(this)
    }

    get [brand](): true {
      return true
    }

    get [Symbol.toStringTag](): string {
      // In the order of `Trust`.
      return ['Html', 'Html', 'Json', 'Attributes', 'Url', 'Xml'][this.trust - 1]
    }

    toString(): string {
      return this.markup
    }

    toJSON(): string {
      return this.markup
    }
  }
  const trustOf = (value: unknown): Trust | undefined =>
    (value as Value | undefined)?.[brand] ? (value as Value).trust : undefined
  return { Value, trustOf }
}

let made: ReturnType<typeof createClass> | undefined

export const trusted = <Public>(
  trust: Trust,
  markup: string,
  entries?: Entries,
  placer?: JsonPlacer,
): Public => new (made ??= createClass()).Value(trust, markup, entries, placer) as Public

export const trustOf = (value: unknown): Trust | undefined =>
  (made ??= createClass()).trustOf(value)
