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
  /**
   * Also find a word of the query in these ways, which never apply to a phrase. A later release may
   * find more.
   *
   * - As initials: `gtd` finds Go to Definition, and `qsa` finds querySelectorAll. The word has 2 to
   *   8 letters, and each is the first letter of the next word of the text. Words of up to 3 letters
   *   may be passed over, so `usa` finds United States of America. Scripts that are written without
   *   spaces have no initials.
   * - As beginnings, from 2 letters on: `togterm` finds Toggle Terminal, `gb` finds Git: Create Branch,
   *   and `北大` finds 北京大学. The word is pieces in order, and each piece begins a word of the text.
   *   Up to two words may lie between one piece and the next.
   * - With dropped letters, from 2 letters on: `st` finds Saint, `fmt` finds Format, and `clsall` finds
   *   Close All. This is like beginnings, but a piece may leave out letters of its word, after the
   *   first. It counts as one typo.
   * - With typos: `jhon` finds John, and `termnal` finds Terminals. The hit begins a word, and may end
   *   anywhere. One typo is forgiven from 4 letters on, and two from 8. A typo is a wrong, missing or
   *   extra letter, or a swap of two neighbors.
   * - With other punctuation, which counts as one typo: `button/parts` finds parts/ui/Button, and
   *   `(202)` finds 202. All the parts of the word must be in one field, and a part of one or two letters
   *   must begin a word. A `#` or `+` at the end of a part is never dropped, so `c#` does not find Chess.
   *   If a part has a typo too, that makes two.
   * - Without its punctuation, where that hit begins a word: `d3.js` finds d3js, and `12/03/2024` finds
   *   12032024, but `u.k.` does not find Luka. It ranks as other punctuation does.
   *
   * Beginnings and dropped letters are called abbreviations. They ignore the word's punctuation, so
   * `u.k.` finds United Kingdom, but a word such as `vb#` has none. A word with a digit, or of more than
   * 32 letters, has no abbreviations and no typos. A Korean syllable counts as its 2 or 3 letters.
   */
  readonly fuzzy?: boolean
}

/** The options of `scoreByQuery`. */
export interface ScoreOptions<Item> extends QueryOptions {
  /**
   * Gives the text of an item, or an array of its texts with the most important first. `null` and
   * `undefined` count as empty, and a finite number or a bigint counts as its digits. Without this
   * option, the items are texts.
   */
  readonly fields?: (
    item: Item,
  ) =>
    | TextLike
    | number
    | bigint
    | null
    | undefined
    | ReadonlyArray<TextLike | number | bigint | null | undefined>
}

/** The options of `rankByQuery`. */
export interface RankOptions<Item> extends ScoreOptions<Item> {
  /** The most items to return. A search with a limit is faster. */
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
