import type { Like, TextLike } from '../../core/types.js'
import { nativeEncodeURIComponent } from './internal/nativeUri.js'
import { encodeUri } from './internal/uri.js'

/**
 * Escapes one part of a URL, as the global `encodeURIComponent` does. A lone surrogate throws a
 * `URIError` with its `offset`. To encode without errors, use `percentEncode`. O(n).
 *
 * @example
 * encodeURIComponent('a&b=é') // => 'a%26b%3D%C3%A9'
 */
export const encodeURIComponent = <T extends TextLike>(text: T): Like<T> =>
  encodeUri('encodeURIComponent', nativeEncodeURIComponent, '', text)
