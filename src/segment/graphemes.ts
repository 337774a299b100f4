import { checkText } from '../core/check/checks.js'
import { walk } from '../core/read/pieces.js'
import { cut } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'
import { graphemeStep } from './internal/graphemeMachine.js'

/**
 * Splits the text into graphemes: the characters that a reader sees, such as an emoji or a letter
 * with its accents. These are the extended grapheme clusters of UAX #29. The result is a lazy
 * iterable. The pieces of a view share its memory. O(n).
 *
 * @example
 * [...graphemes('e\u0301🇩🇪👩🏽‍🚀')] // => ['e\u0301', '🇩🇪', '👩🏽‍🚀']
 */
export const graphemes = <T extends TextLike>(text: T): Iterable<Like<T>> =>
  walk(checkText('graphemes', text), graphemeStep(), cut, 'graphemes')
