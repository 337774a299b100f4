import { checkText, isBytes, tagOf } from '../check/checks.js'
import type { IterableLike, TextLike } from '../types.js'
import { transduce, type Transducer } from './chunks.js'

/** Files and responses give bytes, so bytes in place of text get advice. */
const checkNotBytes = <Value>(name: string, value: Value): Value => {
  if (!isBytes(value)) return value
  throw new TypeError(
    `${name}: expected a string or Uint16Array, got ${tagOf(value)}; decodeChunks makes text of a stream of ${tagOf(value)}`,
  )
}

/** `transduce`, for chunks that must be text. */
export const transduceText = <Source, In extends TextLike, Out extends TextLike>(
  name: string,
  chunks: Source,
  start: () => Transducer<In, Out>,
): IterableLike<Source, Out> =>
  transduce(name, checkNotBytes(name, chunks), () => {
    const { push, end } = start()
    return { push: (chunk: In) => push(checkText(name, checkNotBytes(name, chunk))), end }
  })
