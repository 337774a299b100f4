export const enum Trust {
  /** Made by `html`. */
  Fragment = 1,
  /** Made by `unsafeHtml`. */
  Unsafe,
  Json,
  Attributes,
  /** Made by `unsafeUrl`. */
  Url,
}

/** Attributes. One that has a `source`, with holes, has an array of their values. */
export type Entries = readonly (readonly [name: string, value: unknown, source?: string])[]

/** A value that `html` treats specially. */
export interface Trusted {
  readonly trust: Trust
  readonly markup: string
  readonly entries?: Entries
}

const createClass = () => {
  // A registered symbol is the same in every copy of the library, and JSON cannot spell it.
  const brand = Symbol.for('ponystring.Html')

  class Value implements Trusted {
    constructor(
      readonly trust: Trust,
      readonly markup: string,
      readonly entries?: Entries,
    ) {
      Object.freeze(this)
    }

    get [brand](): true {
      return true
    }

    get [Symbol.toStringTag](): string {
      return ['Html', 'Html', 'Json', 'Attributes', 'Url'][this.trust - 1]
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

export const trusted = <Public>(trust: Trust, markup: string, entries?: Entries): Public =>
  new (made ??= createClass()).Value(trust, markup, entries) as Public

export const trustOf = (value: unknown): Trust | undefined =>
  (made ??= createClass()).trustOf(value)
