import { checkText } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { Like, TextLike } from '../core/types.js'
import { rangeFinder } from './internal/finder/finder.js'
import { highlightsOf } from './internal/finder/highlights.js'
import { checkFindOptions } from './internal/finder/options.js'
import type { FindOptions, Highlight } from './types.js'

const NAME = 'highlight'

/**
 * Cuts the whole text into pieces, and marks the pieces where `findAll` finds a needle. Give it one
 * needle or an array of needles. Matches that overlap or touch become one piece, and no piece is
 * empty. The pieces of a view share its memory.
 *
 * @param needles The text to look for, or an array of such texts.
 * @example
 * highlight('cafe', { loose: true })('Un café') // => [{ text: 'Un ', found: false }, { text: 'café', found: true }]
 */
export const highlight = function (
  needles: TextLike | readonly TextLike[],
  options: FindOptions = {},
) {
  checkFirstCall(NAME, arguments, DataAt.First)
  const settings = checkFindOptions(NAME, options)
  const finders = Array.from(Array.isArray(needles) ? needles : [needles], needle =>
    rangeFinder(NAME, needle, settings),
  )
  return <T extends TextLike>(text: T): Highlight<Like<T>>[] => {
    checkText(NAME, text)
    return highlightsOf(
      text,
      finders.map(rangesIn => rangesIn(text, 0, Infinity)),
    )
  }
}
