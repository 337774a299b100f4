import type { TextLike } from '../core/types.js'

export interface CapitalizeOptions {
  /** A language tag such as `'tr'`. Turkish, Azeri, Lithuanian and Dutch have their own rules. */
  readonly locale?: string
  /** Lowercase nothing, so that NASA and McCoy stay. A word such as iPhone stays as it is, too. */
  readonly keepCapitals?: boolean
}

export interface TitleCaseOptions extends CapitalizeOptions {
  /**
   * Words such as "of" and "the" that get no capital, unless they come first or last, or follow a
   * colon or the end of a sentence. Their case in this list does not matter.
   */
  readonly minorWords?: readonly TextLike[]
}

export interface SlugOptions {
  /** What stands between the words. The default is `'-'`. */
  readonly separator?: TextLike
  /**
   * A language tag such as `'de'`. German spells ä, ö and ü as ae, oe and ue. Danish and Norwegian
   * spell ø as oe and å as aa. No other language has rules.
   */
  readonly locale?: string
  /**
   * The greatest length of the slug, in code units. Whole words are dropped from the end; only a
   * first word that is too long is cut.
   */
  readonly maxLength?: number
}

/** The styles of `identifierCase`: contentType, ContentType, content_type, content-type, CONTENT_TYPE, Content-Type and content.type. */
export type IdentifierStyle = 'camel' | 'pascal' | 'snake' | 'kebab' | 'constant' | 'train' | 'dot'

export interface IdentifierOptions {
  /**
   * In the camel, pascal and train styles, a word that is all capitals stays so: load-XML becomes
   * loadXML. The first word of the camel style is still lowercased. A text without a small letter
   * keeps no capitals, so MAX_SIZE becomes maxSize.
   */
  readonly keepCapitals?: boolean
  /** A run of `_`, `$` and `-` at the start of the text stays: `_rowId` becomes `_row_id`. */
  readonly keepPrefix?: boolean
  /**
   * Digits stay in the word that they touch, and only a capital after them begins a new word:
   * s3Bucket becomes s3_bucket, and a11y-checks becomes a11yChecks.
   */
  readonly joinDigits?: boolean
}
