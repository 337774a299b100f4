import type { Like, TextLike } from '../../core/types.js'
import { decodeLeniently } from './internal/percent.js'

/**
 * Decodes escapes as UTF-8, and never throws on text: malformed bytes become U+FFFD, and a stray
 * `%` stays. O(n).
 *
 * @example
 * percentDecode('100% caf%C3%A9') // => '100% café'
 */
export const percentDecode = <T extends TextLike>(text: T): Like<T> =>
  decodeLeniently('percentDecode', text)
