import type { Like, TextLike } from '../../core/types.js'
import { decodeLeniently } from './internal/percent.js'

/**
 * Decodes a name or value of form data. It works as `percentDecode` does, and also turns `+` into a
 * space. O(n).
 *
 * @example
 * formDecode('1+%2B+1') // => '1 + 1'
 */
export const formDecode = <T extends TextLike>(text: T): Like<T> =>
  decodeLeniently('formDecode', text, true)
