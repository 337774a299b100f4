import { wrongType } from './checks.js'

export const isIterable = (value: unknown): value is Iterable<unknown> =>
  typeof (value as Partial<Iterable<unknown>> | undefined)?.[Symbol.iterator] === 'function'

export const checkIterable = <Item>(name: string, items: Iterable<Item>): Iterable<Item> => {
  if (typeof items === 'object' && isIterable(items)) return items
  throw wrongType(name, 'an array or other iterable object', items)
}
