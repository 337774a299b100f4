import type { Like, TextLike } from '../../core/types.js'
import { nativeDecodeURIComponent } from './internal/nativeUri.js'
import { decodeUri } from './internal/uri.js'

/**
 * ECMAScript's `decodeURIComponent`. A malformed escape is a `URIError` that gives the offset;
 * `percentDecode` never throws. O(n).
 *
 * @example
 * decodeURIComponent('a%26%C3%A9') // => 'a&é'
 * decodeURIComponent('100%') // throws URIError
 */
export const decodeURIComponent = <T extends TextLike>(text: T): Like<T> =>
  decodeUri('decodeURIComponent', nativeDecodeURIComponent, '', text)
