import type { TextLike } from '../core/types.js'
import type { TruncatePosition } from '../segment/types.js'

export interface WidthOptions {
  /**
   * How many columns a character of ambiguous width takes. Such characters, like ° and α, are wide
   * only in East Asian fonts. 1 by default.
   */
  readonly ambiguous?: 1 | 2
}

export interface TruncateWidthOptions extends WidthOptions {
  /** What stands in place of the removed text. `'…'` by default. */
  readonly ellipsis?: TextLike
  /** Where text is removed. `'end'` by default. */
  readonly position?: TruncatePosition
  /** The number of columns between tab stops. 8 by default. */
  readonly tabSize?: number
}

export interface WrapOptions extends WidthOptions {
  /** What goes after each line break that `wrap` adds. It is left out if it fills the line. */
  readonly indent?: TextLike
  /**
   * Where a line may break.
   *
   * - `'words'`, the default, follows Unicode's line breaking algorithm (UAX #14) with three changes.
   *   A run of ASCII without spaces, such as a flag, path or URL, stays whole, unless it is an
   *   ordinary hyphenated word. A Korean word stays whole. A line may break at any space before a
   *   word, even `.gitignore`, but not before punctuation that stands alone, as in `Tu viens ?`.
   *   A path that begins in ASCII stays whole in other alphabets too, as `./été` does, and an
   *   opening `«` stays with the word after its space.
   * - `'standard'` breaks exactly where UAX #14 allows, as `lineSegments` shows.
   * - `'anywhere'` fills each line to its last column, as a terminal does. It drops no space,
   *   unless `trim` is set.
   */
  readonly breakAt?: 'words' | 'standard' | 'anywhere'
  /**
   * Whether a word that is wider than a line is broken. With `false`, a long word or URL overflows
   * the line instead. `true` by default. It has no effect with `breakAt: 'anywhere'`.
   */
  readonly breakWords?: boolean
  /**
   * Whether each line loses the spaces at its start and end, also those inside a style. No-break
   * spaces stay, and so does `indent`. `false` by default.
   */
  readonly trim?: boolean
  /** The number of columns between tab stops. 8 by default. */
  readonly tabSize?: number
}
