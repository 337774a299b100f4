import {
  asyncIterable,
  asyncIteratorOf,
  isAsyncIterable,
  selfIterable,
} from '../host/asyncIterator.js'
import { stage } from './stage.js'

/**
 * Written out, since an async generator waits several times for each item. As in a generator,
 * calls that overlap are answered in order.
 */
const flatIterator = <Part, Item>(
  parts: AsyncIterator<Part>,
  itemsOf: (part: Part) => Iterable<Item>,
): AsyncIterator<Item> => {
  type Result = Promise<IteratorResult<Item>>
  let items: Iterator<Item> | undefined
  let latest: Promise<unknown> = Promise.resolve()
  let waiting = 0

  const inTurn = (answer: () => Result): Result => {
    waiting++
    const result = latest.then(answer, answer).finally(() => waiting--)
    latest = result
    return result
  }

  const pull = async (): Result => {
    for (;;) {
      const item = items?.next()
      if (item && !item.done) return item
      const part = await parts.next()
      if (part.done) return part
      items = itemsOf(part.value)[Symbol.iterator]()
    }
  }

  const close = async (value?: unknown): Result => {
    items = undefined
    await parts.return?.()
    return { value: await value, done: true }
  }

  return selfIterable({
    next: () => {
      const item = waiting === 0 && items?.next()
      return item && !item.done ? Promise.resolve(item) : inTurn(pull)
    },
    return: value => inTurn(() => close(value)),
    throw: error => inTurn(() => close().then(() => Promise.reject(error))),
  })
}

/** The items of each part of a stream, as a stream of the same sort. Reading the items must not throw. */
export const flatten = <Part, Item>(
  parts: Iterable<Part> | AsyncIterable<Part>,
  itemsOf: (part: Part) => Iterable<Item>,
): Iterable<Item> | AsyncIterable<Item> =>
  isAsyncIterable(parts)
    ? asyncIterable(() => flatIterator(asyncIteratorOf(parts), itemsOf))
    : stage(parts, function* () {
        for (const part of parts) for (const item of itemsOf(part)) yield item
      })
