import { isObject } from '../check/checks.js'

/** Hermes has no such symbol, and the code that Babel writes for it uses this name instead. */
const asyncKey = (): symbol | string => Symbol.asyncIterator ?? '@@asyncIterator'

export const isAsyncIterable = (value: unknown): value is AsyncIterable<unknown> =>
  isObject(value) && typeof Reflect.get(value, asyncKey()) === 'function'

/** An async iterable that starts afresh each time. */
export const asyncIterable = <Item>(iterate: () => AsyncIterator<Item>): AsyncIterable<Item> =>
  ({ [asyncKey()]: iterate }) as unknown as AsyncIterable<Item>

/** Makes an iterator one that `for await` takes, as a generator is. */
export const selfIterable = <Item>(iterator: AsyncIterator<Item>): AsyncIterator<Item> =>
  Object.assign(
    iterator,
    asyncIterable(() => iterator),
  )

export const asyncIteratorOf = <Item>(items: AsyncIterable<Item>): AsyncIterator<Item> =>
  (Reflect.get(items, asyncKey()) as () => AsyncIterator<Item>).call(items)
