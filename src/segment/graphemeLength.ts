import { checkText } from '../core/check/checks.js'
import type { TextLike } from '../core/types.js'
import { countGraphemes } from './internal/graphemeMachine.js'

/**
 * Counts the graphemes of the text: the characters that a reader sees. O(n).
 *
 * @example
 * graphemeLength('👩🏽‍🚀!') // => 2
 */
export const graphemeLength = (text: TextLike): number =>
  countGraphemes(checkText('graphemeLength', text))
