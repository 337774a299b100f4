/** An object that does its own searching, as `String#search` allows. */
export interface Searcher {
  [Symbol.search](text: string): number
}

/** Where a match lies in the original text, in code units. */
export interface TextRange {
  readonly start: number
  readonly end: number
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
}
