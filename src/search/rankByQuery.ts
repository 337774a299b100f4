import { isText, outOfRange, wrongType } from '../core/check/checks.js'
import { checkIterable } from '../core/check/iterables.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { checkOptions } from '../core/check/options.js'
import type { TextLike } from '../core/types.js'
import { QUERY_OPTIONS } from './internal/query/query.js'
import { scorer } from './internal/query/score.js'
import type { RankOptions } from './types.js'

const NAME = 'rankByQuery'

/** The items of each score, in the order of the list. Not every engine's `sort` would keep that. */
type ByScore<Item> = Map<number, Item[]>

/** Takes out what is past the limit, and puts the scores in falling order. */
const keepBest = <Item>(byScore: ByScore<Item>, limit: number): ByScore<Item> => {
  const best: ByScore<Item> = new Map()
  for (const [score, items] of Array.from(byScore).sort((a, b) => b[0] - a[0])) {
    if (limit > 0) best.set(score, items.slice(0, limit))
    limit -= items.length
  }
  return best
}

/**
 * The result list of a search box: gives the items that match the query, with the best match first.
 * The result is a new array. A blank query keeps every item, in order.
 *
 * A text matches as in `matchesQuery`. For records, `fields` gives the texts of an item, with the
 * most important text first. Each word of the query may be in any field, but never spans two. In
 * TypeScript, give the parameter of `fields` a type, unless the call stands in a `pipe`.
 *
 * The first of these rules that tells two items apart orders them. A later release may refine the
 * order, and may find more with `fuzzy`.
 *
 * 1. It has fewer typos.
 * 2. It has better kinds of hit, over all the words. Each word of the query counts with the best
 *    kind of hit that it has, here and in the later rules.
 * 3. An earlier field has the first word of the query.
 * 4. That field is the query, but for case. Next, it is the query as loosely as a query matches.
 *    Next, it is the query's words in another order.
 * 5. The words follow each other in a field, as they were typed. Next, they are in the typed order.
 *    Next, each word has a hit of its own in the field of rule 3.
 * 6. The field of rule 3 begins with a hit.
 * 7. More words of the query are whole words.
 * 8. The hits have the accents that were typed, and no others.
 * 9. If the query has a capital, the hits have the case that was typed.
 * 10. The field of rule 3 has fewer graphemes.
 * 11. The hits have the case that was typed.
 * 12. The first hit is earlier in the field of rule 3.
 * 13. The item comes earlier in the list.
 *
 * These are the kinds of hit, from the best. The option `fuzzy` describes those that need it.
 *
 * | The hit                                                      | Counts as |
 * | ------------------------------------------------------------ | --------- |
 * | Begins a word                                                | No typo   |
 * | Runs across a space, or is initials                          | No typo   |
 * | Is inside a word                                             | No typo   |
 * | Is beginnings, or lacks a space that the query's phrase has  | No typo   |
 * | Has one typo                                                 | One typo  |
 * | Has other punctuation, or none                               | One typo  |
 * | Has dropped letters                                          | One typo  |
 * | Has two typos                                                | Two typos |
 *
 * Initials that are typed in capitals, and are capitals in the text, rank as a whole word: `UK` puts
 * United Kingdom before Ukraine.
 *
 * A word of the text also begins at a hump: at State in useState, and at Input in HTMLInputElement.
 * In a script without spaces, any place begins a word. Rules 4 to 6 read the first 32 words of the
 * query. With a query of many words or a field of thousands of graphemes, rule 12 may take two places
 * that are close for the same.
 *
 * There is no index to build. Each word of the query takes time linear in the texts.
 *
 * @example
 * rankByQuery('ann')(['Joanna Hartmann', 'Bo Ek', 'Ann Lee']) // => ['Ann Lee', 'Joanna Hartmann']
 * rankByQuery('form', { fuzzy: true })(['From', 'Platform', 'Format']) // => ['Format', 'Platform', 'From']
 * rankByQuery('togterm', { fuzzy: true })(['Select Team', 'Toggle Terminal']) // => ['Toggle Terminal']
 * const places = [{ city: 'Zürich', land: 'Schweiz' }, { city: 'Schwerin', land: 'Deutschland' }]
 * const fields = ({ city = '', land = '' }) => [city, land]
 * rankByQuery('schwe', { fields, limit: 1 })(places) // => [{ city: 'Schwerin', land: 'Deutschland' }]
 */
export const rankByQuery: {
  <Item>(
    query: TextLike,
    options: RankOptions<Item> & Required<Pick<RankOptions<Item>, 'fields'>>,
  ): (<Each extends Item>(items: Iterable<Each>) => Each[]) & ((items: Iterable<Item>) => Item[])
  (
    query: TextLike,
    options?: RankOptions<TextLike>,
  ): <Each extends TextLike>(items: Iterable<Each>) => Each[]
} = function <Item>(query: TextLike, options: RankOptions<Item> = {}) {
  checkFirstCall(NAME, arguments, DataAt.First, 'items')
  const { limit = Infinity } = checkOptions(NAME, options, {
    ...QUERY_OPTIONS,
    fields: 'function',
    limit: 'number',
  })
  if (!(limit >= 0)) throw outOfRange(NAME, 'a limit of 0 or more', limit)
  const most = Math.floor(limit)
  const scoreOf = scorer(NAME, query, options)
  return <Each extends Item>(items: Iterable<Each>): Each[] => {
    if (isText(items)) throw wrongType(NAME, 'an iterable of items', items)
    let byScore: ByScore<Each> = new Map()
    /** The score that a later item must beat, once the limit is filled. */
    let floor = 0
    let kept = 0
    let index = 0
    for (const item of checkIterable(NAME, items)) {
      const score = scoreOf(item, floor, index++)
      if (score === 0) continue
      const equals = byScore.get(score)
      if (equals) equals.push(item)
      else byScore.set(score, [item])
      if (++kept < most) continue
      kept = 0
      byScore = keepBest(byScore, most)
      floor = Array.from(byScore.keys()).pop() ?? 1
    }
    const ranked: Each[] = []
    for (const equals of keepBest(byScore, most).values())
      for (const item of equals) ranked.push(item)
    return ranked
  }
}
