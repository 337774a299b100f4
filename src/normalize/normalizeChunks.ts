import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { Transducer } from '../core/read/chunks.js'
import { cut, isHigh, unitAt } from '../core/read/read.js'
import { transduceText } from '../core/read/textChunks.js'
import type { ItemOf, IterableLike, Like, TextLike, WebStream } from '../core/types.js'
import { concatenate } from '../core/write/concatenate.js'
import { copyOf } from '../core/write/convert.js'
import { type Form, toForm } from './door/forms.js'
import { previousBoundary } from './internal/boundaries.js'
import { formNamed } from './internal/formNamed.js'
import type { NormalizationForm } from './types.js'

const NAME = 'normalizeChunks'

const normalizer = <T extends TextLike>(form: Form): Transducer<T, Like<T>> => {
  /** The unfinished segment. Pieces are joined only once, so a long one stays linear. */
  let held: TextLike[] = []
  /** A high surrogate that ended the last chunk. What it means depends on the next. */
  let half: TextLike = ''
  let latest: T

  // The producer may refill a view as soon as we have returned.
  const keep = (piece: TextLike): TextLike => (typeof piece === 'string' ? piece : copyOf(piece))

  const release = (last: TextLike): Like<T> => {
    held.push(last)
    const text = concatenate(NAME, latest, held) as T
    held = []
    return toForm(NAME, form, text)
  }

  return {
    push: chunk => {
      latest = chunk
      const text: TextLike = half.length > 0 ? concatenate(NAME, chunk, [half, chunk]) : chunk
      if (text.length === 0) return undefined
      const end = text.length - (isHigh(unitAt(text, text.length - 1)) ? 1 : 0)
      const boundary = previousBoundary(form, text, end)
      const finished = boundary < 0 ? undefined : release(cut(text, 0, boundary))
      held.push(keep(cut(text, Math.max(boundary, 0), end)))
      half = keep(cut(text, end, text.length))
      return finished
    },
    end: () => (held.length > 0 ? release(half) : undefined),
  }
}

/**
 * Normalizes text that arrives in chunks, such as a large file. The chunks may be cut anywhere:
 * joined, the output equals the whole text normalized. O(n).
 *
 * An iterable of chunks gives a lazy iterable. An async iterable or a `ReadableStream` gives an
 * async iterable, so the function fits in `stream.pipeline`. It holds back only the last character
 * with its marks, and never yields an empty chunk. It closes its source as `decodeChunks` does.
 *
 * @example
 * [...normalizeChunks('NFC')(['cafe', '\u0301 noir'])].join('') // => 'café noir'
 */
export const normalizeChunks = function (form: NormalizationForm = 'NFC') {
  checkFirstCall(NAME, arguments, DataAt.First, 'chunks')
  const chosen = formNamed(NAME, form)
  return <Chunks extends Iterable<TextLike> | AsyncIterable<TextLike> | WebStream<TextLike>>(
    chunks: Chunks,
  ): IterableLike<Chunks, Like<Extract<ItemOf<Chunks>, TextLike>>> =>
    transduceText(NAME, chunks, () => normalizer<Extract<ItemOf<Chunks>, TextLike>>(chosen))
}
