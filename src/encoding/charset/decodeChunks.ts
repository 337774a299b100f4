import { transduce } from '../../core/read/chunks.js'
import type { IterableLike, WebStream } from '../../core/types.js'
import type { BytesLike, DecodeOptions, Encoding } from '../types.js'
import { chunkDecoder } from './internal/chunkDecoder.js'

/**
 * Decodes a stream of bytes, wherever the cuts fall. An iterable gives a lazy iterable of strings,
 * and an async one or a `ReadableStream` an async one. With an encoding it behaves like `decodeAs`.
 * With none it behaves like `decodeText`, and so is `fatal` unless that is `false`, and holds back
 * the first 64 KiB of a stream that has no byte-order mark.
 *
 * @example
 * [...decodeChunks('utf-8')([Uint8Array.of(0x61, 0xc3), Uint8Array.of(0xa9)])] // => ['a', 'é']
 */
export const decodeChunks = (encoding?: Encoding, options: DecodeOptions = {}) => {
  const start = chunkDecoder(encoding, options)
  return <Chunks extends Iterable<BytesLike> | AsyncIterable<BytesLike> | WebStream<BytesLike>>(
    chunks: Chunks,
  ): IterableLike<Chunks, string> => transduce('decodeChunks', chunks, start)
}
