import { reversePieces, stepCodePoint } from '../core/read/pieces.js'
import type { Like, TextLike } from '../core/types.js'

/**
 * Reverses the order of the code points. Surrogate pairs stay whole, but an accent may move to
 * another letter. For text that people read, use `reverse`. O(n).
 *
 * @example
 * reverseCodePoints('x🚀y') // => 'y🚀x'
 */
export const reverseCodePoints = <T extends TextLike>(text: T): Like<T> =>
  reversePieces('reverseCodePoints', text, stepCodePoint)
