import type { TextLike } from '../core/types.js'

/** What `truncate` counts. A byte is one of UTF-8. */
export type TruncateUnit = 'grapheme' | 'codePoint' | 'codeUnit' | 'byte'

export interface TruncateOptions {
  /** `'grapheme'` by default. */
  readonly unit?: TruncateUnit
  /** `'…'` by default. */
  readonly ellipsis?: TextLike
}
