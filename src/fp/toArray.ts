import { wrongType } from '../core/check/checks.js'
import { isIterable } from '../core/check/iterables.js'

/**
 * Collects an iterable into a new array. `words`, `graphemes` and the other lazy functions need
 * this step before fp-ts's `ReadonlyArray`. An async iterable is a `TypeError`. O(n).
 *
 * @example
 * toArray(words('a b')) // => ['a', 'b']
 */
export const toArray = <Item>(iterable: Iterable<Item>): readonly Item[] => {
  if (!isIterable(iterable)) throw wrongType('toArray', 'an iterable', iterable)
  return Array.from(iterable)
}
