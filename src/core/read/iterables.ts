import { wrongType } from '../check/checks.js'
import type { IterableLike } from '../types.js'

export const isIterable = (value: unknown): value is Iterable<unknown> =>
  typeof (value as Partial<Iterable<unknown>> | undefined)?.[Symbol.iterator] === 'function'

const isAsyncIterable = (value: unknown): value is AsyncIterable<unknown> =>
  typeof (value as Partial<AsyncIterable<unknown>> | undefined)?.[Symbol.asyncIterator] ===
  'function'

export const checkIterable = <Item>(name: string, items: Iterable<Item>): Iterable<Item> => {
  if (typeof items === 'object' && isIterable(items)) return items
  throw wrongType(name, 'an array or other iterable object', items)
}

/** One pass over a stream. Either method gives nothing, or something empty, to yield nothing. */
export interface Transducer<In, Out> {
  push(chunk: In): Out | undefined
  end(): Out | undefined
}

/** Maps a stream of either sort to one of the same sort, afresh each time it is iterated. */
export const transduce = <Source, In, Out extends { readonly length: number }>(
  name: string,
  chunks: Source,
  start: () => Transducer<In, Out>,
): IterableLike<Source, Out> => {
  const some = (out: Out | undefined): Out[] => (out?.length ? [out] : [])
  let result: Iterable<Out> | AsyncIterable<Out>
  if (isAsyncIterable(chunks)) {
    result = {
      async *[Symbol.asyncIterator]() {
        const pass = start()
        for await (const chunk of chunks) yield* some(pass.push(chunk as In))
        yield* some(pass.end())
      },
    }
  } else if (isIterable(chunks) && typeof chunks === 'object' && !ArrayBuffer.isView(chunks)) {
    result = {
      *[Symbol.iterator]() {
        const pass = start()
        for (const chunk of chunks) yield* some(pass.push(chunk as In))
        yield* some(pass.end())
      },
    }
  } else throw wrongType(name, 'an iterable or async iterable of chunks', chunks)
  return result as IterableLike<Source, Out>
}
