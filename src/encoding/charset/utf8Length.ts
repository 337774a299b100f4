import { checkText } from '../../core/check/checks.js'
import { hostCounter } from '../../core/host/utf8.js'
import { utf8Size } from '../../core/read/utf8Width.js'
import type { TextLike } from '../../core/types.js'

/**
 * How many bytes `encodeUtf8` would give, without making them. O(n).
 *
 * @example
 * utf8Length('aé中🚀') // => 10
 */
export const utf8Length = (text: TextLike): number => {
  const counter = hostCounter()
  if (typeof text === 'string' && counter) return counter.byteLength(text)
  return utf8Size(text, 0, checkText('utf8Length', text).length)
}
