import { checkNoOptions } from '../core/check/misuse.js'
import type { TextLike } from '../core/types.js'
import { widthOfText } from './internal/columns.js'

/**
 * Counts the columns that the text takes in a terminal. A grapheme takes two columns if it is wide,
 * fullwidth or an emoji, and otherwise one. Each spacing mark, such as the vowel of कि, adds one.
 * ANSI escapes, invisible characters and control characters take no column. That includes a tab, so
 * use `expandTabs` first. O(n).
 *
 * A character of ambiguous width, such as α or °, takes one column; see `displayWidthWith`. A carriage
 * return or backspace moves no column. Terminals disagree on the width of Indic conjuncts such as क्ष,
 * and older terminals also disagree on emoji sequences.
 *
 * An emoji that is not assigned yet takes two columns. A lone surrogate takes one, for the � that a
 * terminal shows. So does the Thai and Lao vowel "am". These three differ from string-width 8, which
 * knows only the engine's emoji, and gives the other two no column.
 *
 * @example
 * displayWidth('東京ab') // => 6
 * displayWidth('ทำ') // => 2
 * displayWidth('\x1B[32m👩🏽‍🚀\x1B[0m') // => 2
 */
export const displayWidth = function (text: TextLike): number {
  checkNoOptions('displayWidth', arguments, ['ambiguous'])
  return widthOfText('displayWidth', text, undefined)
}
