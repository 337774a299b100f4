import type { TextLike } from '../core/types.js'

/** The measure of a text's length: graphemes, code points, code units, or bytes of UTF-8. */
export type TruncateUnit = 'grapheme' | 'codePoint' | 'codeUnit' | 'byte'

export interface SafeFileNameOptions {
  /** The most bytes of UTF-8 that the name may have, from 8 to 255. 255 by default. */
  readonly maxBytes?: number
}

export interface SplitToFitOptions {
  /** The measure that `max` is counted in. `'grapheme'` by default. */
  readonly unit?: TruncateUnit
}

export interface TruncateAtWordOptions {
  /** The measure that `max` is counted in. `'grapheme'` by default. */
  readonly unit?: TruncateUnit
  /** What stands in place of the removed text. `'…'` by default. */
  readonly ellipsis?: TextLike
}

/** Where text is removed. */
export type TruncatePosition = 'end' | 'start' | 'middle'

export interface TruncateOptions extends TruncateAtWordOptions {
  /** Where text is removed. `'end'` by default. */
  readonly position?: TruncatePosition
}
