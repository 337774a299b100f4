import type { TextLike } from '../core/types.js'

/** What `truncate` counts. A byte is one of UTF-8. */
export type TruncateUnit = 'grapheme' | 'codePoint' | 'codeUnit' | 'byte'

export interface TruncateAtWordOptions {
  /** `'grapheme'` by default. */
  readonly unit?: TruncateUnit
  /** `'…'` by default. */
  readonly ellipsis?: TextLike
}

/** Where text is taken out. */
export type TruncatePosition = 'end' | 'start' | 'middle'

export interface TruncateOptions extends TruncateAtWordOptions {
  /** `'end'` by default. */
  readonly position?: TruncatePosition
}
