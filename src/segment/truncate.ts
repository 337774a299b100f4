import { checkChoice, checkNumber, checkText, outOfRange } from '../core/check/checks.js'
import { checkOptions } from '../core/check/options.js'
import { stepCodePoint } from '../core/read/pieces.js'
import { cut, like } from '../core/read/read.js'
import { utf8Size } from '../core/read/utf8Width.js'
import type { Like, TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { surround } from '../core/write/surround.js'
import { countGraphemes, graphemeStep } from './internal/graphemeMachine.js'
import type { TruncateOptions, TruncateUnit } from './types.js'

const NAME = 'truncate'

/** The size of the grapheme between two indices. */
type Measure = (text: TextLike, start: number, end: number) => number

const MEASURES: Record<TruncateUnit, Measure> = {
  grapheme: () => 1,
  codePoint: (text, start, end) => {
    let count = 0
    for (; start < end; count++) start = stepCodePoint(text, start, end)
    return count
  },
  codeUnit: (_, start, end) => end - start,
  byte: utf8Size,
}

/**
 * Shortens text to at most `max` units, the ellipsis included, without cutting a grapheme. Text
 * that fits is returned as is, and an ellipsis that alone does not fit is dropped. It reads only as
 * far as it must.
 *
 * @example
 * truncate(4)('👋🏽 hello') // => '👋🏽 h…'
 * truncate(4, { unit: 'byte', ellipsis: '' })('añño') // => 'añ'
 */
export const truncate = (max: number, options: TruncateOptions = {}) => {
  if (!(checkNumber(NAME, max) >= 0)) throw outOfRange(NAME, 'a maximum of 0 or more', max)
  const { unit = 'grapheme', ellipsis = '…' } = checkOptions(NAME, options, {
    unit: 'string',
    ellipsis: 'text',
  })
  checkChoice(NAME, unit, Object.keys(MEASURES))
  const measure = MEASURES[unit]
  const step = graphemeStep()
  const given = checkedString(NAME, ellipsis)
  const size = unit === 'grapheme' ? countGraphemes(given) : measure(given, 0, given.length)
  const [tail, room] = size <= max ? [given, max - size] : ['', max]

  return <T extends TextLike>(text: T): Like<T> => {
    const { length } = checkText(NAME, text)
    // A grapheme that runs on past this point cannot fit, wherever it ends.
    const horizon = unit === 'grapheme' ? length : Math.min(length, 2 * Math.ceil(max) + 2)
    let kept = 0
    for (let start = 0, end, used = 0; start < length; start = end) {
      used += measure(text, start, (end = step(text, start, horizon)))
      if (used > max) return like(surround(NAME, '', cut(text, 0, kept), tail))
      if (used <= room) kept = end
    }
    return like(text)
  }
}
