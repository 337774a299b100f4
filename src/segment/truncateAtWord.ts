import { checkText } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { checkOptions } from '../core/check/options.js'
import { isAlphanumeric } from '../core/read/digits.js'
import { cut, like, peek, unitAt } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'
import { surround } from '../core/write/surround.js'
import { graphemeStep } from './internal/graphemeMachine.js'
import { firstLetter } from './internal/letters.js'
import { checkBudget, endOfFront } from './internal/truncation.js'
import { stepWord } from './internal/wordRules.js'
import type { TruncateAtWordOptions } from './types.js'

const NAME = 'truncateAtWord'

/** The end of the last word from `start` on that ends by `limit`, or 0. */
const endOfLastWordFrom = (text: TextLike, start: number, limit: number): number => {
  const step = graphemeStep()
  let last = 0
  for (let boundary = start, end; start < limit; start = end) {
    end = stepWord(text, start, text.length)
    if (end > limit) break
    // In Thai, a word may end inside a grapheme.
    while (boundary < end) boundary = step(text, boundary, limit)
    if (firstLetter(text, start, end) < end) last = boundary
  }
  return last
}

/** Whether a word of ASCII letters surely ends here, before a space. */
const isPlainEnd = (text: TextLike, index: number): boolean =>
  peek(text, index) === 0x20 && isAlphanumeric(unitAt(text, index - 1))

const endOfLastWord = (text: TextLike, limit: number): number => {
  // Most often the limit falls in a plain word, which is the first or follows another.
  let start = limit
  while (start >= 0 && isAlphanumeric(unitAt(text, start))) start--
  if (start < 0) return 0
  if (start > 0 && isPlainEnd(text, start)) return start
  while (start > 0 && !isPlainEnd(text, start)) start--
  return endOfLastWordFrom(text, start, limit) || start
}

/**
 * Shortens text as `truncate` does, but cuts after the last whole word that fits. If not even the
 * first word fits, the cut falls inside that word. A word is what the function `words` finds.
 *
 * @example
 * truncateAtWord(14)('Fresh bread, daily') // => 'Fresh bread…'
 */
export const truncateAtWord = function (max: number, options: TruncateAtWordOptions = {}) {
  checkFirstCall(NAME, arguments, DataAt.None)
  const budget = checkBudget(
    NAME,
    max,
    checkOptions(NAME, options, { unit: 'string', ellipsis: 'text' }),
  )
  return <T extends TextLike>(text: T): Like<T> => {
    const end = endOfFront(budget, checkText(NAME, text), budget.room)
    if (end < 0) return like(text)
    return like(surround(NAME, '', cut(text, 0, endOfLastWord(text, end) || end), budget.ellipsis))
  }
}
