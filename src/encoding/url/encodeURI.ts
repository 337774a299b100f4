import type { Like, TextLike } from '../../core/types.js'
import { nativeEncodeURI } from './internal/nativeUri.js'
import { encodeUri, RESERVED } from './internal/uri.js'

/**
 * Escapes a whole URL, as the global `encodeURI` does. Delimiters such as `/` and `?` stay as they
 * are. A lone surrogate throws a `URIError` with its `offset`. O(n).
 *
 * @example
 * encodeURI('/a b?q=é') // => '/a%20b?q=%C3%A9'
 */
export const encodeURI = <T extends TextLike>(text: T): Like<T> =>
  encodeUri('encodeURI', nativeEncodeURI, RESERVED, text)
