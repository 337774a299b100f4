import { wrongType } from '../check/checks.js'
import { isIterable } from '../check/iterables.js'
import { isAsyncIterable } from '../host/asyncIterator.js'
import type { IterableLike, WebStream } from '../types.js'
import { asyncStage, isWebStream, stage } from './stage.js'

/** One pass over a stream. Either method gives nothing, or something empty, to yield nothing. */
export interface Transducer<In, Out> {
  push(chunk: In): Out | undefined
  end(): Out | undefined
}

/** Reads a stream as its own async iteration would, which Safari lacks: leaving early cancels it. */
async function* chunksOf<Chunk>(stream: WebStream<Chunk>): AsyncIterableIterator<Chunk> {
  const reader = stream.getReader()
  let isLeftEarly = false
  try {
    for (let result = await reader.read(); !result.done; result = await reader.read()) {
      isLeftEarly = true
      yield result.value as Chunk
      isLeftEarly = false
    }
  } finally {
    const cancelled = isLeftEarly && reader.cancel()
    reader.releaseLock()
    await cancelled
  }
}

/** Maps a stream of either sort to one of the same sort, afresh each time it is iterated. */
export const transduce = <Source, In, Out extends { readonly length: number }>(
  name: string,
  chunks: Source,
  start: () => Transducer<In, Out>,
): IterableLike<Source, Out> => {
  // Not for `yield*`, which would pass a `throw` on to an iterator that has no such method.
  const some = (out: Out | undefined): Out[] => (out?.length ? [out] : [])
  let result: Iterable<Out> | AsyncIterable<Out>
  if (isAsyncIterable(chunks) || isWebStream(chunks)) {
    result = asyncStage(chunks, async function* () {
      const pass = start()
      for await (const chunk of isAsyncIterable(chunks) ? chunks : chunksOf(chunks))
        for (const out of some(pass.push(chunk as In))) yield out
      for (const out of some(pass.end())) yield out
    })
  } else if (isIterable(chunks) && typeof chunks === 'object' && !ArrayBuffer.isView(chunks)) {
    result = stage(chunks, function* () {
      const pass = start()
      for (const chunk of chunks) for (const out of some(pass.push(chunk as In))) yield out
      for (const out of some(pass.end())) yield out
    })
  } else throw wrongType(name, 'an iterable, async iterable or ReadableStream of chunks', chunks)
  return result as IterableLike<Source, Out>
}
