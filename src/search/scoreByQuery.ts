import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { checkOptions } from '../core/check/options.js'
import type { TextLike } from '../core/types.js'
import { QUERY_OPTIONS } from './internal/query/query.js'
import { scorer } from './internal/query/score.js'
import type { ScoreOptions } from './types.js'

const NAME = 'scoreByQuery'

/**
 * Scores one item, for a component that does its own filtering or sorting, such as a table. The score
 * is 0 if the item does not match. Otherwise it is a number up to 1, and higher for a better match.
 * A blank query gives every item 1.
 *
 * If you keep the items that score above 0 and sort them stably by falling score, you get the result
 * of `rankByQuery`. A score means something only beside other scores for the same query, and may
 * change between releases. Two scores may differ by very little, so do not round them. Each word of
 * the query takes time linear in the texts.
 *
 * @example
 * const score = scoreByQuery('set')
 * score('Settings') > score('Reset Zoom') // => true
 * score('Quit') // => 0
 * scoreByQuery('42', { fields: ({ name = '', age = 0 }) => [name, age] })({ name: 'Bo', age: 42 }) > 0 // => true
 */
export const scoreByQuery: {
  <Item>(
    query: TextLike,
    options: ScoreOptions<Item> & Required<Pick<ScoreOptions<Item>, 'fields'>>,
  ): (item: Item) => number
  (query: TextLike, options?: ScoreOptions<TextLike>): (text: TextLike) => number
} = function <Item>(query: TextLike, options: ScoreOptions<Item> = {}) {
  checkFirstCall(NAME, arguments, DataAt.First, 'item')
  checkOptions(NAME, options, { ...QUERY_OPTIONS, fields: 'function' })
  const scoreOf = scorer(NAME, query, options)
  return (item: Item): number => scoreOf(item, 0)
}
