import type { TextLike } from '../core/types.js'
import { widthOfText } from './internal/columns.js'

/**
 * How many columns the text takes in a terminal. A grapheme takes 2 if it is wide, fullwidth or an
 * emoji, 0 if it is a control or invisible, and else 1; a spacing mark adds 1. ANSI escapes take
 * none. O(n).
 *
 * @example
 * displayWidth('東京ab') // => 6
 * displayWidth('\x1B[32m👩🏽‍🚀\x1B[0m') // => 2
 */
export const displayWidth = (text: TextLike): number => widthOfText('displayWidth', text, undefined)
