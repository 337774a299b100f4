import type { Like, TextLike } from '../../core/types.js'
import { nativeDecodeURIComponent } from './internal/nativeUri.js'
import { decodeUri } from './internal/uri.js'

/**
 * Decodes one part of a URL, as the global `decodeURIComponent` does. A malformed escape throws a
 * `URIError` with its `offset`. To decode without errors, use `percentDecode`. O(n).
 *
 * @example
 * decodeURIComponent('a%26%C3%A9') // => 'a&é'
 * decodeURIComponent('100%') // throws URIError
 */
export const decodeURIComponent = <T extends TextLike>(text: T): Like<T> =>
  decodeUri('decodeURIComponent', nativeDecodeURIComponent, '', text)
