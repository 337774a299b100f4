import { reversePieces } from '../core/read/pieces.js'
import type { Like, TextLike } from '../core/types.js'
import { graphemeStep } from './internal/graphemeMachine.js'

/**
 * Reverses the order of the graphemes, so that accents stay on their letters and emoji stay whole.
 * O(n).
 *
 * @example
 * reverse('noe\u0308l 🇫🇷') // => '🇫🇷 le\u0308on'
 */
export const reverse = <T extends TextLike>(text: T): Like<T> =>
  reversePieces('reverse', text, graphemeStep())
