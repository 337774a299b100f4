import type { TextLike } from '../core/types.js'

export interface CapitalizeOptions {
  /** A BCP 47 tag. Turkish, Azeri, Lithuanian and Dutch have rules of their own. */
  readonly locale?: string
  /** Lowercase nothing, so that NASA and McCoy stay. */
  readonly keepCapitals?: boolean
}

export interface TitleCaseOptions extends CapitalizeOptions {
  /** Words that get no capital unless they are first or last, in any case. */
  readonly minorWords?: readonly TextLike[]
}

export interface SlugOptions {
  /** `'-'` by default. */
  readonly separator?: TextLike
  /** A BCP 47 tag. German spells ä, ö and ü as ae, oe and ue. */
  readonly locale?: string
  /** The most code units. The cut falls at a separator, unless the first word is too long. */
  readonly maxLength?: number
}
