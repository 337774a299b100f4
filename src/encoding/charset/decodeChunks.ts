import { checkFirstCall, DataAt } from '../../core/check/misuse.js'
import { transduce } from '../../core/read/chunks.js'
import type { IterableLike, WebStream } from '../../core/types.js'
import type { BytesLike, DecodeOptions, DecodeTextOptions, Encoding } from '../types.js'
import { chunkDecoder } from './internal/chunkDecoder.js'

/**
 * Decodes a stream of bytes to strings, even where a character is cut between two chunks. For an
 * iterable it returns a lazy iterable. For an async iterable or a `ReadableStream` it returns an
 * async iterable, and so it is a stage for Node's `pipeline`.
 *
 * Leaving the loop early closes the source, and so does an error, or `return()` before the first
 * chunk. A Node stream is destroyed, but a server can still answer its request. A web stream is
 * cancelled and released, even in Safari, whose streams lack async iteration. As with an async
 * generator, closing waits for a read that is pending. Aborting the source with a signal ends that wait.
 *
 * With an encoding, it decodes as `decodeAs` does. Without one, it detects the encoding as
 * `decodeText` does, and waits for the first 64 KiB unless the stream has a byte order mark. It
 * then throws on bad data, as `decodeText` does. With `fatal: false` it never throws on data: it
 * picks the likeliest of UTF-8, UTF-16 and UTF-32, and malformed bytes become U+FFFD. It never
 * guesses a legacy code page.
 *
 * With `fallback` in place of an encoding, it reads a legacy code page as `decodeTextWith` does,
 * wherever the chunks are cut. With neither, a code page that the stream declares is the fallback. It
 * holds back up to 256 KiB until it has chosen between UTF-8 and the fallback, however much ASCII
 * comes first. Those bytes alone tell whether a stream that declares Windows-1252 is mostly UTF-8, and
 * so mixed. The choice is final. If a code page follows UTF-8, it throws, and may have yielded the
 * earlier text by then. With `fatal: false` too, those late bytes become U+FFFD.
 *
 * @param encoding The encoding of the bytes, or `undefined` to detect it.
 * @example
 * [...decodeChunks('utf-8')([Uint8Array.of(0x61, 0xc3), Uint8Array.of(0xa9)])] // => ['a', 'é']
 * Array.from(decodeChunks(undefined, { fatal: false })([Uint8Array.of(0x61, 0xff)])) // => ['a\uFFFD']
 * Array.from(decodeChunks(undefined, { fallback: 'windows-1252' })([Uint8Array.of(0x35, 0x80)])) // => ['5€']
 */
export const decodeChunks = function (
  encoding?: Encoding,
  options: DecodeOptions & DecodeTextOptions = {},
) {
  checkFirstCall('decodeChunks', arguments, DataAt.First, 'chunks')
  const start = chunkDecoder(encoding, options)
  return <Chunks extends Iterable<BytesLike> | AsyncIterable<BytesLike> | WebStream<BytesLike>>(
    chunks: Chunks,
  ): IterableLike<Chunks, string> => transduce('decodeChunks', chunks, start)
}
