import { like } from '../../core/read/read.js'
import type { Like, TextLike } from '../../core/types.js'
import { escapePoints } from '../../core/write/escape.js'
import { decodeLeniently } from './internal/percent.js'

/**
 * Like `percentDecode`, for form data, where `+` is a space. O(n).
 *
 * @example
 * formDecode('1+%2B+1') // => '1 + 1'
 */
export const formDecode = <T extends TextLike>(text: T): Like<T> => {
  const spaced: TextLike = escapePoints('formDecode', text, codePoint =>
    codePoint === 0x2b ? ' ' : undefined,
  )
  return like(decodeLeniently('formDecode', spaced))
}
