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
