import { checkNoOptions } from '../core/check/misuse.js'
import type { ItemOf, IterableLike, Like, TextLike, WebStream } from '../core/types.js'
import { streamLines } from './internal/lineStream.js'

const NAME = 'linesFromChunks'

/**
 * Reads text line by line as it arrives in chunks, such as a large file. The chunks may be cut
 * anywhere, even inside CR LF: the lines are those that `lines` gives for the whole text. Besides
 * the current chunk it holds only one line, and it takes O(n) even if a line spans many chunks.
 *
 * An iterable of chunks gives a lazy iterable. An async iterable, a Node stream or a
 * `ReadableStream` gives an async iterable. The chunks are text, so pass bytes through
 * `decodeChunks` first. The lines of views are copies, so the source may refill its buffer. It
 * closes its source as `decodeChunks` does.
 *
 * The result's iterator is iterable too, so you can read a header with `next()` and then loop over
 * the rest. In TypeScript, cast the iterator to `AsyncIterableIterator<string>` or
 * `IterableIterator<string>` for that.
 *
 * A cell of a CSV file can hold a line end, so a line is not always a record. Read CSV with a parser
 * such as csv-parse. A line also ends at U+2028 or U+2029, so for JSON Lines use `linesFromChunksWith`.
 *
 * @example
 * [...linesFromChunks(['a\r', '\nb', 'c\n', '\nd'])] // => ['a', 'bc', '', 'd']
 */
export const linesFromChunks = function <
  Chunks extends Iterable<TextLike> | AsyncIterable<TextLike> | WebStream<TextLike>,
>(chunks: Chunks): IterableLike<Chunks, Like<Extract<ItemOf<Chunks>, TextLike>>> {
  checkNoOptions(NAME, arguments, ['unicodeEnds'], 'chunks')
  return streamLines(NAME, chunks, true)
}
