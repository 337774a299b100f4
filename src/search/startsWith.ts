import { checkInteger, checkText } from '../units/internal/checks.js'
import { checkedString } from '../units/internal/convert.js'
import { clamp } from '../units/internal/positions.js'
import type { TextLike } from '../units/types.js'
import { standsAt } from './internal/exact.js'

/**
 * Whether the text has the needle at `position`. A RegExp is refused.
 *
 * @example
 * startsWith('Hello')('Hello world!') // => true
 */
export const startsWith = (needle: TextLike, position = 0) => {
  const prefix = checkedString('startsWith', needle)
  const start = checkInteger('startsWith', position)
  return (text: TextLike): boolean =>
    standsAt(text, prefix, clamp(start, checkText('startsWith', text).length))
}
