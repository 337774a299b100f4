import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { Like, TextLike } from '../core/types.js'
import type { RangeFinder } from './internal/finder/finder.js'
import { highlightsOf } from './internal/finder/highlights.js'
import { parseQuery } from './internal/query/query.js'
import type { Highlight, QueryOptions } from './types.js'

const NAME = 'highlightQuery'

/**
 * Cuts the text into pieces, and marks the pieces where `matchesQuery` finds a word of the query.
 * Use it to show why a row matched. The pieces are like those of `highlight`. The words that are
 * found are marked even if another word is missing.
 *
 * @example
 * highlightQuery('obri')('O’Brien') // => [{ text: 'O’Bri', found: true }, { text: 'en', found: false }]
 */
export const highlightQuery = function (query: TextLike, options: QueryOptions = {}) {
  checkFirstCall(NAME, arguments, DataAt.First)
  const finders: RangeFinder[] = []
  for (const word of parseQuery(NAME, query, options).finders) finders.push(...word)
  return <T extends TextLike>(text: T): Highlight<Like<T>>[] => highlightsOf(NAME, finders, text)
}
