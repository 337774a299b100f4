import { checkFirstCall, DataAt } from '../../core/check/misuse.js'
import { transduce } from '../../core/read/chunks.js'
import type { IterableLike, WebStream } from '../../core/types.js'
import type { BytesLike, DecodeOptions, Encoding } from '../types.js'
import { chunkDecoder } from './internal/chunkDecoder.js'

/**
 * Decodes a stream of bytes to strings, even where a character is cut between two chunks. For an
 * iterable it returns a lazy iterable. For an async iterable or a `ReadableStream` it returns an
 * async iterable.
 *
 * With an encoding, it decodes as `decodeAs` does. Without one, it detects the encoding as
 * `decodeText` does, and waits for the first 64 KiB unless the stream has a byte order mark. It
 * then throws on bad data, as `decodeText` does. With `fatal: false` it never throws on data: it
 * uses the likeliest encoding, and malformed bytes become U+FFFD.
 *
 * @example
 * [...decodeChunks('utf-8')([Uint8Array.of(0x61, 0xc3), Uint8Array.of(0xa9)])] // => ['a', 'é']
 * Array.from(decodeChunks(undefined, { fatal: false })([Uint8Array.of(0x61, 0xff)])) // => ['a\uFFFD']
 */
export const decodeChunks = function (encoding?: Encoding, options: DecodeOptions = {}) {
  checkFirstCall('decodeChunks', arguments, DataAt.First, 'chunks')
  const start = chunkDecoder(encoding, options)
  return <Chunks extends Iterable<BytesLike> | AsyncIterable<BytesLike> | WebStream<BytesLike>>(
    chunks: Chunks,
  ): IterableLike<Chunks, string> => transduce('decodeChunks', chunks, start)
}
