// A stage reads one stream and gives another. Whenever its reader leaves, it closes its source.

import { isObject } from '../check/checks.js'
import { asyncIterable, asyncIteratorOf } from '../host/asyncIterator.js'
import type { WebStream } from '../types.js'

type AsyncSource<Chunk> = AsyncIterable<Chunk> | WebStream<Chunk>

type Steps<Result> = Record<'next' | 'return' | 'throw', (value: unknown) => Result>

/**
 * A generator that is left before its first `next` runs none of its code, and so cannot close its
 * source. In that case `leaveAndClose` is called instead. It stays a generator, with its helpers.
 */
const closingUnread = <Result, Running extends Steps<Result>>(
  generator: Running,
  leaveAndClose: (leave: () => Result) => Result,
): Running => {
  const steps: Steps<Result> = generator
  let isUnread = true
  const next = steps.next.bind(generator)
  steps.next = value => {
    isUnread = false
    return next(value)
  }
  for (const method of ['return', 'throw'] as const) {
    const leave = steps[method].bind(generator)
    steps[method] = value => {
      if (!isUnread) return leave(value)
      isUnread = false
      return leaveAndClose(() => leave(value))
    }
  }
  return generator
}

/** The items that `generate` makes of the source, afresh each time that they are iterated. */
export const stage = <Item>(
  source: Iterable<unknown>,
  generate: () => Generator<Item>,
): Iterable<Item> => ({
  [Symbol.iterator]: () =>
    closingUnread(generate(), (leave: () => IteratorResult<Item>) => {
      try {
        return leave()
      } finally {
        source[Symbol.iterator]().return?.()
      }
    }),
})

const isNodeStream = (value: object): value is { destroy(): void } =>
  ['pipe', 'destroy'].every(method => typeof Reflect.get(value, method) === 'function')

/** Destroying a request that a Node server got would cut off its response. The server discards it. */
const isServerRequest = (stream: object): boolean =>
  typeof Reflect.get(stream, 'method') === 'string'

export const isWebStream = (value: unknown): value is WebStream<unknown> =>
  isObject(value) && typeof Reflect.get(value, 'getReader') === 'function'

const cancelUnread = async (stream: WebStream<unknown>): Promise<void> => {
  try {
    const reader = stream.getReader()
    const cancelled = reader.cancel()
    reader.releaseLock()
    await cancelled
  } catch {
    // The stream has failed, or has another reader. Neither concerns one who leaves without reading.
  }
}

const closeUnread = async (source: AsyncSource<unknown>): Promise<unknown> => {
  if (isWebStream(source)) return cancelUnread(source)
  // The iterator of a Node stream is a generator too, so it would leave the stream open.
  if (isNodeStream(source) && !isServerRequest(source)) return source.destroy()
  return asyncIteratorOf(source).return?.()
}

/** The same as `stage`, for a source that is async. */
export const asyncStage = <Item>(
  source: AsyncSource<unknown>,
  generate: () => AsyncGenerator<Item>,
): AsyncIterable<Item> =>
  asyncIterable(() =>
    closingUnread(generate(), (leave: () => Promise<IteratorResult<Item>>) =>
      leave().finally(() => closeUnread(source)),
    ),
  )
