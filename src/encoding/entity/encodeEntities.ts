import { upperHex } from '../../core/read/digits.js'
import { isSurrogate } from '../../core/read/read.js'
import type { Like, TextLike } from '../../core/types.js'
import { escapePoints } from '../../core/write/escape.js'
import { fromWindows1252 } from '../charset/internal/windows1252.js'
import { MARKUP, MARKUP_ESCAPES } from './internal/escapeMarkup.js'

/**
 * Escapes text as `escapeHtml` does, and also writes every character outside ASCII as a hexadecimal
 * entity. O(n).
 *
 * Lone surrogates and most C1 control characters stay as they are, because HTML would read their
 * entities as other characters.
 *
 * @example
 * encodeEntities('<é🚀>') // => '&lt;&#xE9;&#x1F680;&gt;'
 */
export const encodeEntities = <T extends TextLike>(text: T): Like<T> =>
  escapePoints('encodeEntities', text, codePoint => {
    if (codePoint < 0x80) {
      const kind = MARKUP.indexOf(String.fromCharCode(codePoint))
      return kind < 0 ? undefined : MARKUP_ESCAPES[kind]
    }
    const isExpressible = !isSurrogate(codePoint) && fromWindows1252(codePoint) === codePoint
    return isExpressible ? `&#x${upperHex(codePoint, 0)};` : undefined
  })
