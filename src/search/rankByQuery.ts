import { isText, outOfRange, wrongType } from '../core/check/checks.js'
import { checkIterable } from '../core/check/iterables.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { checkOptions } from '../core/check/options.js'
import type { TextLike } from '../core/types.js'
import { parseQuery } from './internal/query/query.js'
import { scorer } from './internal/query/score.js'
import type { RankOptions } from './types.js'

const NAME = 'rankByQuery'

const checkField = (field: unknown, index: number): TextLike => {
  if (isText(field)) return field
  throw wrongType(NAME, `a string or Uint16Array in the item at index ${index}`, field)
}

/** An item without fields counts as one empty field. */
const checkFields = (fields: unknown, index: number): TextLike[] => {
  const given: unknown[] = Array.isArray(fields) ? [...fields] : [fields]
  return given.length > 0 ? given.map(field => checkField(field ?? '', index)) : ['']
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
 * order.
 *
 * 1. A field is the query and nothing else, as loosely as a query matches. Next comes a field that
 *    has the words in another order, or has punctuation around them.
 * 2. Fewer words of the query are found only inside a word, or only across a space. In a script
 *    without spaces, any place begins a word.
 * 3. An earlier field has the first word of the query. A field where that word begins a word counts
 *    before any other field.
 * 4. That field begins with a hit.
 * 5. More words of the query are whole words.
 * 6. The hits have the accents that were typed, and no others.
 * 7. The item comes earlier in the list.
 *
 * There is no index to build. Each word of the query takes time linear in the texts.
 *
 * @example
 * rankByQuery('ann')(['Joanna Hartmann', 'Bo Ek', 'Ann Lee']) // => ['Ann Lee', 'Joanna Hartmann']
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
  const {
    locale,
    fields,
    limit = Infinity,
  } = checkOptions(NAME, options, { locale: 'string', fields: 'function', limit: 'number' })
  if (!(limit >= 0)) throw outOfRange(NAME, 'a limit of 0 or more', limit)
  const parsed = parseQuery(NAME, query, locale)
  const mayMatch = parsed.words[0]?.mayMatch ?? (() => true)
  return <Each extends Item>(items: Iterable<Each>): Each[] => {
    if (isText(items)) throw wrongType(NAME, 'an iterable of items', items)
    const scoreOf = scorer(NAME, parsed)
    // Scores are few, so only they are sorted.
    const byScore = new Map<number, Each[]>()
    let index = 0
    for (const item of checkIterable(NAME, items)) {
      const texts = fields ? checkFields(fields(item), index) : checkField(item, index)
      index++
      if (Array.isArray(texts) ? !texts.some(mayMatch) : !mayMatch(texts)) continue
      const score = scoreOf(Array.isArray(texts) ? texts : [texts])
      if (score < 0) continue
      const equals = byScore.get(score)
      if (!equals) byScore.set(score, [item])
      else if (equals.length < limit) equals.push(item)
    }
    const ranked: Each[] = []
    for (const [, equals] of Array.from(byScore).sort((a, b) => a[0] - b[0]))
      for (const item of equals) ranked.push(item)
    return ranked.slice(0, limit)
  }
}
