import type { TextLike } from '../core/types.js'

/** An object that does its own searching, as `String#search` allows. */
export interface Searcher {
  [Symbol.search](text: string): number
}

/** What a search ignores. Canonically equivalent text, such as é in either form, always matches. */
export interface FindOptions {
  /** Ignore case, by Unicode's full case folding: ß finds SS, and ς finds Σ. */
  readonly ignoreCase?: boolean
  /**
   * Ignore the diacritics that `stripAccents` removes. They go before case is folded, so ᾳ counts
   * as α and not as αι.
   */
  readonly ignoreAccents?: boolean
  /** Match compatibility forms too, such as ligatures, wide letters and superscripts: fi finds ﬁ. */
  readonly compatibility?: boolean
  /**
   * A language tag such as `'tr'`. With `ignoreCase`, Turkish, Azeri and Lithuanian have their own
   * rules for the dot of an i.
   */
  readonly locale?: string
  /**
   * Ignore the differences that a reader would. This turns on `ignoreCase`, `ignoreAccents`,
   * `compatibility` and `partial`, unless you set one of them to `false`. It also skips invisible
   * characters and the Arabic tatweel, and takes these as equal:
   *
   * - any two runs of whitespace;
   * - all apostrophes, all double quotes, and all dashes: `it's 9-17` finds It’s 9–17;
   * - a digit of any script and its ASCII digit;
   * - a letter and what `deburr` makes of it: œ and oe, ı and i;
   * - alef with and without hamza or madda, and the Arabic and Persian forms of yeh and kaf;
   * - hiragana and katakana.
   *
   * Kana voicing marks, the breve of й, and Indic and Thai signs still count. So does a Hangul
   * final: 한 does not find 하나, though it does in `matchesQuery`.
   *
   * `Intl.Collator` at base strength agrees on most Latin, Greek, Cyrillic, Arabic and kana
   * letters. Only `loose` equates þ ı ĸ ŉ ŋ ŧ with their spellings, and the Arabic and Persian forms
   * above. Only the collator ignores kana voicing, the size of kana, and the marks of ѐ ѓ ї ќ ѝ ў.
   */
  readonly loose?: boolean
  /**
   * The needle may stop inside the last grapheme, as it does while someone types: त finds ती, 하
   * finds 한, 고 finds 과, and 달 finds 닭.
   */
  readonly partial?: boolean
  /**
   * Matches only whole words: `cat` does not find "catalog". Scripts that are written without
   * spaces, such as Chinese and Thai, are exempt. This turns `partial` off.
   */
  readonly wholeWord?: boolean
}

/** The options of `matchesQuery` and `highlightQuery`. */
export interface QueryOptions {
  /**
   * A language tag such as `'de'`. In German, ae, oe and ue also find ä, ö and ü, and the other way
   * round. Turkish, Azeri and Lithuanian have their own rules for the dot of an i.
   */
  readonly locale?: string
}

/** The options of `rankByQuery`. */
export interface RankOptions<Item> extends QueryOptions {
  /**
   * Gives the text of an item, or an array of its texts with the most important first. `null` and
   * `undefined` count as empty. Without this option, the items are texts.
   */
  readonly fields?: (
    item: Item,
  ) => TextLike | null | undefined | readonly (TextLike | null | undefined)[]
  /** The most items to return. */
  readonly limit?: number
}

/** The options of `excerptByQuery`. */
export interface ExcerptOptions extends QueryOptions {
  /** What stands at each end that was cut. The default is `'…'`. */
  readonly ellipsis?: TextLike
}

/** A piece of a text, and whether the search found something there. */
export interface Highlight<T> {
  readonly text: T
  readonly found: boolean
}

/** The options of `editDistance` and `closest`. */
export interface DistanceOptions {
  /** The greatest distance that is of interest. The work stops once it is passed. */
  readonly max?: number
  /** Count a swap of two neighboring graphemes as one edit. */
  readonly transpose?: boolean
  /** Measure between the texts after full case folding, in which ß is ss. */
  readonly ignoreCase?: boolean
}
