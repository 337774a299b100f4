import type { Like, TextLike } from '../../core/types.js'
import { nativeDecodeURI } from './internal/nativeUri.js'
import { decodeUri, RESERVED } from './internal/uri.js'

/**
 * ECMAScript's `decodeURI`: escapes of delimiters stay. A malformed escape is a `URIError` that
 * gives the offset. O(n).
 *
 * @example
 * decodeURI('/a%20b%2Fc') // => '/a b%2Fc'
 */
export const decodeURI = <T extends TextLike>(text: T): Like<T> =>
  decodeUri('decodeURI', nativeDecodeURI, RESERVED, text)
