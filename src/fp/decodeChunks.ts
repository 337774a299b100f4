import { isIterable } from '../core/check/iterables.js'
import { asyncIterable } from '../core/host/asyncIterator.js'
import type { IterableLike, WebStream } from '../core/types.js'
import { decodeChunks as plain } from '../encoding/charset/decodeChunks.js'
import type { BytesLike, DecodeOptions, Encoding } from '../encoding/types.js'
import { leftIfBadData, right } from './internal/results.js'
import type { Either } from './types.js'

/**
 * The root's `decodeChunks`, with each string in a `Right`. On bad data the stream ends with a
 * `Left` in place of throwing.
 *
 * @example
 * Array.from(decodeChunks()([Uint8Array.of(0xe9)]), result => result._tag) // => ['Left']
 */
export const decodeChunks = (encoding?: Encoding, options?: DecodeOptions) => {
  const run = plain(encoding, options)
  return <Chunks extends Iterable<BytesLike> | AsyncIterable<BytesLike> | WebStream<BytesLike>>(
    chunks: Chunks,
  ): IterableLike<Chunks, Either<Error, string>> => {
    const strings: Iterable<string> | AsyncIterable<string> = run(chunks)
    const results: Iterable<Either<Error, string>> | AsyncIterable<Either<Error, string>> =
      isIterable(strings)
        ? {
            *[Symbol.iterator]() {
              try {
                for (const string of strings) yield right(string)
              } catch (error) {
                yield leftIfBadData(error)
              }
            },
          }
        : asyncIterable(async function* () {
            try {
              for await (const string of strings) yield right(string)
            } catch (error) {
              yield leftIfBadData(error)
            }
          })
    return results as IterableLike<Chunks, Either<Error, string>>
  }
}
