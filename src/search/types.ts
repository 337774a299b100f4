/** An object that does its own searching, as `String#search` allows. */
export interface Searcher {
  [Symbol.search](text: string): number
}

export interface FindOptions {
  /** Match under full case folding: ß finds SS. */
  readonly ignoreCase?: boolean
  /** Ignore what `stripAccents` removes. */
  readonly ignoreAccents?: boolean
  /** Match compatibility forms too: fi finds ﬁ. */
  readonly compatibility?: boolean
  /** A BCP 47 tag. With `ignoreCase`, Turkish, Azeri and Lithuanian have their own rules for i. */
  readonly locale?: string
  /**
   * What a search box wants. It turns on `ignoreCase`, `ignoreAccents`, `compatibility` and
   * `partial`, unless one is `false`. It also skips invisible characters, and takes as equal all
   * white space, quotes, dashes and digits of one value, what `deburr` spells alike, the forms of
   * alef, yeh and kaf, and hiragana and katakana.
   */
  readonly loose?: boolean
  /** The needle may stop inside the last grapheme, as it does while someone types. */
  readonly partial?: boolean
  /** No letter or digit touches the match, except in scripts without spaces. Turns `partial` off. */
  readonly wholeWord?: boolean
}

/** A piece of a text, and whether a needle was found there. */
export interface Highlight<T> {
  readonly text: T
  readonly found: boolean
}

export interface DistanceOptions {
  /** Stop past this distance. */
  readonly max?: number
  /** Count a swap of two neighbours as one edit. */
  readonly transpose?: boolean
}
