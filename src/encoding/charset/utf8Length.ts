import { checkText } from '../../core/check/checks.js'
import { hostUtf8Buffer } from '../../core/host/utf8.js'
import { utf8Size } from '../../core/read/utf8Width.js'
import type { TextLike } from '../../core/types.js'

/**
 * Counts the bytes that text takes in UTF-8, without encoding it. O(n).
 *
 * @example
 * utf8Length('aé中🚀') // => 10
 */
export const utf8Length = (text: TextLike): number => {
  const counter = hostUtf8Buffer()
  if (typeof text === 'string' && counter) return counter.byteLength(text)
  return utf8Size(text, 0, checkText('utf8Length', text).length)
}
