import { outOfRange, tagOf, wrongType } from '../../core/check/checks.js'
import { isIterable } from '../../core/check/iterables.js'
import { checkedString } from '../../core/write/convert.js'

const entriesOf = (name: string, pairs: object): Iterable<unknown> => {
  if (isIterable(pairs)) return pairs
  if (tagOf(pairs) === 'Object') return Object.entries(pairs)
  throw wrongType(name, 'an object or an iterable of pairs', pairs)
}

/** Reads a record or an iterable of pairs, once. A needle and its replacement have the same place. */
export const checkPairs = (name: string, pairs: object) => {
  const needles: string[] = []
  const replacements: string[] = []
  for (const pair of entriesOf(name, pairs)) {
    if (!Array.isArray(pair) || pair.length !== 2)
      throw wrongType(name, 'a pair of the form [needle, replacement]', pair)
    const needle = checkedString(name, pair[0])
    if (needle === '') throw outOfRange(name, 'a needle that is not empty', needle)
    needles.push(needle)
    replacements.push(checkedString(name, pair[1]))
  }
  return { needles, replacements }
}
