import { checkText } from '../units/internal/checks.js'
import { hostBuffer } from '../units/internal/host.js'
import { utf8Size } from '../units/internal/utf8Width.js'
import type { TextLike } from '../units/types.js'

/**
 * How many bytes `encodeUtf8` would give, without making them. O(n).
 *
 * @example
 * utf8Length('aé中🚀') // => 10
 */
export const utf8Length = (text: TextLike): number => {
  const Buffer = hostBuffer()
  if (typeof text === 'string' && Buffer) return Buffer.byteLength(text)
  return utf8Size(text, 0, checkText('utf8Length', text).length)
}
