import { checkLength, checkText } from '../core/check/checks.js'
import type { TextLike, Units } from '../core/types.js'
import { copyOf } from '../core/write/convert.js'

/**
 * The text's code units as a view. It is always a private copy, also of another view. O(n).
 *
 * @example
 * toUnits('hi') // => Uint16Array.of(104, 105)
 */
export const toUnits = (text: TextLike): Units => {
  checkLength('toUnits', checkText('toUnits', text).length)
  return copyOf(text)
}
