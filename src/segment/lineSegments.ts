import { checkText } from '../core/check/checks.js'
import { walk } from '../core/read/pieces.js'
import { cut } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'
import { lineStep } from './internal/lineScanner.js'

/**
 * Splits text, lazily, at each place where a line may or must break by Unicode's line breaking
 * algorithm (UAX #14). Spaces and line ends stay with the text before them. There are no
 * dictionaries, so Thai, Lao, Khmer and Burmese are split only at spaces. O(n).
 *
 * @example
 * [...lineSegments('a (b) well-known')] // => ['a ', '(b) ', 'well-', 'known']
 */
export const lineSegments = <T extends TextLike>(text: T): Iterable<Like<T>> =>
  walk(checkText('lineSegments', text), lineStep(), cut, 'lineSegments')
