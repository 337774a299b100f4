import { checkText } from '../core/check/checks.js'
import { walk } from '../core/read/pieces.js'
import { cut } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'
import { lineStep } from './internal/lineScanner.js'

/**
 * The text cut at each place where a line may or must break, lazily, by UAX #14. Spaces and line
 * ends stay with what they follow. There are no dictionaries, so Thai, Lao, Khmer and Burmese come
 * apart only at spaces. O(n).
 *
 * @example
 * [...lineSegments('a (b) well-known')] // => ['a ', '(b) ', 'well-', 'known']
 */
export const lineSegments = <T extends TextLike>(text: T): Iterable<Like<T>> =>
  walk(checkText('lineSegments', text), lineStep(), cut)
