import { checkLength, checkText } from '../core/check/checks.js'
import type { TextLike, Units } from '../core/types.js'
import { copyOf } from '../core/write/convert.js'

/**
 * Converts the text to a view: a `Uint16Array` of its code units. The result is always a new copy,
 * even if the text is already a view. O(n).
 *
 * @example
 * toUnits('hi') // => Uint16Array.of(104, 105)
 */
export const toUnits = (text: TextLike): Units => {
  checkLength('toUnits', checkText('toUnits', text).length)
  return copyOf(text)
}
