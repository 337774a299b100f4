import { transduce } from '../../core/read/chunks.js'
import type { IterableLike, WebStream } from '../../core/types.js'
import type { BytesLike, DecodeOptions, Encoding } from '../types.js'
import { checkBytes } from './internal/bytes.js'
import { checkDecodeOptions, decoderFor } from './internal/decoder.js'
import { detectingDecoder } from './internal/detect.js'
import { checkEncoding } from './internal/labels.js'

const NAME = 'decodeChunks'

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
  const label = encoding === undefined ? undefined : checkEncoding(NAME, encoding)
  const checked = checkDecodeOptions(NAME, options)
  return <Chunks extends Iterable<BytesLike> | AsyncIterable<BytesLike> | WebStream<BytesLike>>(
    chunks: Chunks,
  ): IterableLike<Chunks, string> =>
    transduce(NAME, chunks, () => {
      const decode = label ? decoderFor(NAME, label, checked) : detectingDecoder(NAME, checked)
      return {
        push: (chunk: BytesLike) => decode(checkBytes(NAME, chunk), false),
        end: () => decode(new Uint8Array(0), true),
      }
    })
}
