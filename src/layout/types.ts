import type { TextLike } from '../core/types.js'
import type { TruncatePosition } from '../segment/types.js'

export interface WidthOptions {
  /** The columns of a character such as ° or α, which is wide in East Asian fonts. 1 by default. */
  readonly ambiguous?: 1 | 2
}

export interface TruncateWidthOptions extends WidthOptions {
  /** `'…'` by default. */
  readonly ellipsis?: TextLike
  /** `'end'` by default. */
  readonly position?: TruncatePosition
}

export interface WrapOptions extends WidthOptions {
  /** What each continued line starts with. */
  readonly indent?: TextLike
  /** Whether a word that is wider than a line is cut. `true` by default. */
  readonly breakWords?: boolean
}
