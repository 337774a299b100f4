import { checkText } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { checkOptions } from '../core/check/options.js'
import { cut, like } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'
import { asString } from '../core/write/convert.js'
import { surround } from '../core/write/surround.js'
import {
  checkBudget,
  checkPosition,
  endOfFront,
  roomInFront,
  startOfBack,
} from './internal/truncation.js'
import type { TruncateOptions } from './types.js'

const NAME = 'truncate'

/**
 * Shortens text to a length of at most `max`, the ellipsis included, and never cuts a grapheme.
 * Length is counted in graphemes, unless `unit` chooses another measure: code points, code units or
 * bytes of UTF-8. Text that fits is returned as is. If the ellipsis alone is too long, it is left out.
 *
 * `position` says where text is removed. With `'middle'`, the front gets the larger half of an odd
 * length. With `'end'`, the default, the text is read only as far as the cut.
 *
 * @example
 * truncate(4)('👋🏽 hello') // => '👋🏽 h…'
 * truncate(4, { unit: 'byte', ellipsis: '' })('añño') // => 'añ'
 * truncate(6, { position: 'middle' })('abcdefghij') // => 'abc…ij'
 */
export const truncate = function (max: number, options: TruncateOptions = {}) {
  checkFirstCall(NAME, arguments, DataAt.None)
  checkOptions(NAME, options, { unit: 'string', ellipsis: 'text', position: 'string' })
  const budget = checkBudget(NAME, max, options)
  const position = checkPosition(NAME, options.position)
  const room = roomInFront(position, budget.room)
  return <T extends TextLike>(text: T): Like<T> => {
    const end = endOfFront(budget, checkText(NAME, text), room)
    if (end < 0) return like(text)
    const start = position === 'end' ? text.length : startOfBack(budget, text, end)
    return like(
      surround(
        NAME,
        '',
        cut(text, 0, end),
        budget.ellipsis + asString(cut(text, start, text.length)),
      ),
    )
  }
}
