import type { TextLike } from '../core/types.js'
import type { DataUrl } from '../encoding/types.js'
import { fromDataUrl as plain } from '../encoding/url/fromDataUrl.js'
import { attempt } from './internal/results.js'
import type { DataError, Either } from './types.js'

/**
 * Reads the media type and the bytes of a data URL, and returns the result in a `Right`. If the URL
 * is malformed, it returns a `Left` with the error. Otherwise the same as `fromDataUrl` in
 * `ponystring`.
 *
 * @example
 * fromDataUrl('data:a/b,%01') // => { _tag: 'Right', right: { mediaType: 'a/b', bytes: Uint8Array.of(1) } }
 * fromDataUrl('data')._tag // => 'Left'
 */
export const fromDataUrl = (text: TextLike): Either<DataError, DataUrl> =>
  attempt(() => plain(text))
