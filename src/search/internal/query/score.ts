import type { TextLike } from '../../../core/types.js'
import type { ScoreOptions } from '../../types.js'
import type { Sieve } from '../finder/sieve.js'
import { checkFields } from './fields.js'
import { findAllBest, HitKind, sieveOf, typosIn } from './hits.js'
import { orderFor, type Rule } from './order.js'
import { nextLetter, takeHits } from './placement.js'
import { parseQuery } from './query.js'

/**
 * Gives an item's score if that is above `floor`, and otherwise 0. The higher the floor, the less
 * work it takes. `index` is the item's place in its list, for an error.
 */
type Scorer<Item> = (item: Item, floor: number, index?: number) => number

const mayBeIn = (sieve: Sieve, fields: readonly TextLike[], last: number): boolean => {
  for (let field = 0; field < fields.length && field <= last; field++)
    if (sieve(fields[field])) return true
  return false
}

/**
 * A score is 1, less each rule's flaw times that rule's weight. One flaw outweighs all the flaws of
 * the later rules together.
 */
export const scorer = <Item>(
  name: string,
  typed: TextLike,
  options: ScoreOptions<Item>,
): Scorer<Item> => {
  const query = parseQuery(name, typed, options)
  const { words, order } = query
  const { fields: fieldsOf } = options
  const { rules, fewerTypos, betterKinds, earlierField } = orderFor(query)
  let share = 1
  const weights = rules.map(({ worst }) => (share /= worst + 1))
  const weightOf = (rule: Rule): number => weights[rules.indexOf(rule)]
  const typoWeight = weightOf(fewerTypos)
  const kindWeight = weightOf(betterKinds)
  const fieldWeight = weightOf(earlierField)

  /** The worst kind of hit with which an item can still score above the floor. */
  const worstAbove = (floor: number): HitKind => {
    let kind = HitKind.TwoTypos
    while (kind > HitKind.BeginsWord && 1 - typosIn(kind) * typoWeight - kind * kindWeight <= floor)
      kind--
    return kind
  }

  /** The last field in which the query's first word can still bring an item above the floor. */
  const lastFieldAbove = (floor: number): number =>
    floor > 1 - kindWeight + fieldWeight ? (1 - floor) / fieldWeight : Infinity

  const scoreOf = (fields: readonly TextLike[], floor: number, worst: HitKind): number => {
    const found = findAllBest(words, fields, worst)
    if (!found) return 0
    const { field, hit } = found[order[0]].first
    const text = fields[field]
    const hits = order.length === 1 ? [hit] : takeHits(query, found, field, text)
    const beginsWithHit = hits[0].start <= nextLetter(query, text, 0)
    const match = {
      fields,
      found,
      field,
      text,
      hits,
      beginsWithHit,
      size: undefined,
      misspelled: undefined,
    }
    let score = 1
    for (let place = 0; place < rules.length; place++) {
      const rule = rules[place]
      score -= Math.min(rule.flawOf(match), rule.worst) * weights[place]
      if (score <= floor) return 0
    }
    return score
  }

  /** What follows from the floor, which seldom changes. */
  const boundsAbove = (floor: number) => {
    const worst = worstAbove(floor)
    const sieves = words.map(word => sieveOf(word, worst))
    return { floor, worst, sieves, lastField: lastFieldAbove(floor) }
  }
  let bounds = boundsAbove(0)

  // Apart from `scoreOf`, so that V8 inlines it. Most items get no further.
  return (item, floor, index) => {
    const fields = checkFields(name, item, fieldsOf, index)
    if (words.length === 0) return floor < 1 ? 1 : 0
    if (floor !== bounds.floor) bounds = boundsAbove(floor)
    const { worst, sieves, lastField } = bounds
    for (let place = 0; place < words.length; place++) {
      const last = place === order[0] ? lastField : Infinity
      if (!mayBeIn(sieves[place], fields, last)) return 0
    }
    return scoreOf(fields, floor, worst)
  }
}
