import type { Like, TextLike } from '../../core/types.js'
import { decodeLeniently } from './internal/percent.js'

/**
 * Decodes the percent escapes in a part of a URL, as UTF-8. No text makes it throw: malformed bytes
 * become U+FFFD, and a `%` that does not begin an escape stays as it is. O(n).
 *
 * @example
 * percentDecode('100% caf%C3%A9') // => '100% café'
 */
export const percentDecode = <T extends TextLike>(text: T): Like<T> =>
  decodeLeniently('percentDecode', text)
