import { checkText } from '../core/check/checks.js'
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
 * Shortens text to at most `max` units, the ellipsis included, without cutting a grapheme. Text
 * that fits is returned as is, and an ellipsis that alone does not fit is dropped. `position` says
 * where text is taken out; in the middle, the odd one is kept at the front. At the end, it reads
 * only as far as it must.
 *
 * @example
 * truncate(4)('👋🏽 hello') // => '👋🏽 h…'
 * truncate(4, { unit: 'byte', ellipsis: '' })('añño') // => 'añ'
 * truncate(6, { position: 'middle' })('abcdefghij') // => 'abc…ij'
 */
export const truncate = (max: number, options: TruncateOptions = {}) => {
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
