import { isIterable } from '../core/check/iterables.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { transduce } from '../core/read/chunks.js'
import { asyncStage, stage } from '../core/read/stage.js'
import type { IterableLike, WebStream } from '../core/types.js'
import { chunkDecoder } from '../encoding/charset/internal/chunkDecoder.js'
import type { BytesLike, DecodeOptions, DecodeTextOptions, Encoding } from '../encoding/types.js'
import { attempt, right } from './internal/results.js'
import type { DataError, Either } from './types.js'

/** Carries the decoder's `Left` out of the loop, which tells it from an error of the caller's source. */
class BadData {
  constructor(readonly result: Either<DataError, never>) {}
}

const orBadData = <A>(decode: () => A): A => {
  const result = attempt(decode)
  if (result._tag === 'Left') throw new BadData(result)
  return result.right
}

const leftOf = (error: unknown): Either<DataError, never> => {
  if (error instanceof BadData) return error.result
  throw error
}

/**
 * Decodes a stream of bytes, and yields an `Either` for each chunk of text, not one for the whole
 * stream. Each string comes in a `Right`. If the bytes cannot be decoded, the stream ends with a
 * `Left` that holds the error. An error that the source of the chunks throws is passed on as it is.
 * Otherwise the same as `decodeChunks` in `ponystring`.
 *
 * @example
 * Array.from(decodeChunks('ascii', { fatal: true })([Uint8Array.of(0x61), Uint8Array.of(0xe9)]), result => result._tag) // => ['Right', 'Left']
 * Array.from(decodeChunks()([Uint8Array.of(0xe9)]), result => result._tag) // => ['Left']
 * Array.from(decodeChunks(undefined, { fallback: 'latin1' })([Uint8Array.of(0xe9)])) // => [{ _tag: 'Right', right: 'é' }]
 */
export const decodeChunks = function (
  encoding?: Encoding,
  options: DecodeOptions & DecodeTextOptions = {},
) {
  checkFirstCall('decodeChunks', arguments, DataAt.First, 'chunks')
  const start = chunkDecoder(encoding, options)
  return <Chunks extends Iterable<BytesLike> | AsyncIterable<BytesLike> | WebStream<BytesLike>>(
    chunks: Chunks,
  ): IterableLike<Chunks, Either<DataError, string>> => {
    const strings: Iterable<string> | AsyncIterable<string> = transduce(
      'decodeChunks',
      chunks,
      () => {
        const pass = start()
        return {
          push: (chunk: BytesLike) => orBadData(() => pass.push(chunk)),
          end: () => orBadData(() => pass.end()),
        }
      },
    )
    const results: Iterable<Either<DataError, string>> | AsyncIterable<Either<DataError, string>> =
      isIterable(strings)
        ? stage(strings, function* () {
            try {
              for (const string of strings) yield right(string)
            } catch (error) {
              yield leftOf(error)
            }
          })
        : asyncStage(strings, async function* () {
            try {
              for await (const string of strings) yield right(string)
            } catch (error) {
              yield leftOf(error)
            }
          })
    return results as IterableLike<Chunks, Either<DataError, string>>
  }
}
