import { checkInteger, checkLength, checkText } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { like } from '../core/read/read.js'
import type { Like, TextLike, Units } from '../core/types.js'
import { cycleString } from '../core/write/cycle.js'

/**
 * Repeats the text `count` times. A negative or infinite count throws a `RangeError`. So does a
 * result longer than 2^29 - 24 code units, before any memory is allocated.
 *
 * @example
 * repeat(3)('ab') // => 'ababab'
 * repeat(2 ** 30)('ab') // throws RangeError
 */
export const repeat = function (count: number) {
  checkFirstCall('repeat', arguments, DataAt.None)
  const times = checkInteger('repeat', count)
  if (times < 0 || times === Infinity)
    throw new RangeError(`repeat: expected a finite count of 0 or more, got ${count}`)
  return <T extends TextLike>(text: T): Like<T> => {
    const size = checkText('repeat', text).length
    const length = checkLength('repeat', size * times)
    if (length === size) return like(text)
    if (typeof text === 'string') return like(cycleString(text, length))
    const units = new Uint16Array(length)
    if (length > 0) units.set(text as Units)
    for (let filled = size; filled < length; filled *= 2) units.copyWithin(filled, 0, filled)
    return like(units)
  }
}
