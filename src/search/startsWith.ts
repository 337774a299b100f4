import { checkInteger, checkText } from '../core/check/checks.js'
import { checkCurried } from '../core/check/curried.js'
import { clamp } from '../core/read/positions.js'
import type { TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { standsAt } from './internal/exact.js'

/**
 * Whether the text has the needle at `position`. A RegExp is refused.
 *
 * @example
 * startsWith('Hello')('Hello world!') // => true
 */
export const startsWith = (needle: TextLike, position = 0) => {
  checkCurried('startsWith', [position])
  const prefix = checkedString('startsWith', needle)
  const start = checkInteger('startsWith', position)
  return (text: TextLike): boolean =>
    standsAt(text, prefix, clamp(start, checkText('startsWith', text).length))
}
