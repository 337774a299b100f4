import type { Like, TextLike } from '../../core/types.js'
import { nativeEncodeURIComponent } from './internal/nativeUri.js'
import { encodeUri } from './internal/uri.js'

/**
 * ECMAScript's `encodeURIComponent`. A lone surrogate is a `URIError` that gives the offset;
 * `percentEncode` never throws. O(n).
 *
 * @example
 * encodeURIComponent('a&b=é') // => 'a%26b%3D%C3%A9'
 */
export const encodeURIComponent = <T extends TextLike>(text: T): Like<T> =>
  encodeUri('encodeURIComponent', nativeEncodeURIComponent, '', text)
