import type { Like, TextLike } from '../../core/types.js'
import { nativeEncodeURI } from './internal/nativeUri.js'
import { encodeUri, RESERVED } from './internal/uri.js'

/**
 * ECMAScript's `encodeURI`: escapes a whole URL, leaving its delimiters. A lone surrogate is a
 * `URIError` that gives the offset. O(n).
 *
 * @example
 * encodeURI('/a b?q=é') // => '/a%20b?q=%C3%A9'
 */
export const encodeURI = <T extends TextLike>(text: T): Like<T> =>
  encodeUri('encodeURI', nativeEncodeURI, RESERVED, text)
