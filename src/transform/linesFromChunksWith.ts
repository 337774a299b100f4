import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { checkOptions } from '../core/check/options.js'
import type { ItemOf, IterableLike, Like, TextLike, WebStream } from '../core/types.js'
import { streamLines } from './internal/lineStream.js'

const NAME = 'linesFromChunksWith'

/**
 * Reads text line by line as `linesFromChunks` does, with an option. With `unicodeEnds: false`, only
 * LF, CR LF and CR end a line. JSON Lines need that, since `JSON.stringify` does not escape U+2028 or
 * U+2029. O(n).
 *
 * @example
 * [...linesFromChunksWith({ unicodeEnds: false })(['a\u2029', 'b\r', '\nc'])] // => ['a\u2029b', 'c']
 */
export const linesFromChunksWith = function (options: { readonly unicodeEnds?: boolean } = {}) {
  checkFirstCall(NAME, arguments, DataAt.None, 'chunks')
  const { unicodeEnds = true } = checkOptions(NAME, options, { unicodeEnds: 'boolean' })
  return <Chunks extends Iterable<TextLike> | AsyncIterable<TextLike> | WebStream<TextLike>>(
    chunks: Chunks,
  ): IterableLike<Chunks, Like<Extract<ItemOf<Chunks>, TextLike>>> =>
    streamLines(NAME, chunks, unicodeEnds)
}
