import type { Like, TextLike } from '../../core/types.js'
import { nativeDecodeURI } from './internal/nativeUri.js'
import { decodeUri, RESERVED } from './internal/uri.js'

/**
 * Decodes a whole URL, as the global `decodeURI` does. The escapes of delimiters, such as `%2F`,
 * stay as they are. A malformed escape throws a `URIError` with its `offset`. O(n).
 *
 * @example
 * decodeURI('/a%20b%2Fc') // => '/a b%2Fc'
 */
export const decodeURI = <T extends TextLike>(text: T): Like<T> =>
  decodeUri('decodeURI', nativeDecodeURI, RESERVED, text)
