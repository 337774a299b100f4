import { checkText } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { checkOptions } from '../core/check/options.js'
import type { Like, TextLike } from '../core/types.js'
import { highlightsOf } from './internal/finder/highlights.js'
import { parseQuery } from './internal/query/query.js'
import { Hits } from './internal/query/word.js'
import type { Highlight, QueryOptions } from './types.js'

const NAME = 'highlightQuery'

/**
 * Cuts the text into pieces, and marks the pieces where `matchesQuery` finds a word of the query.
 * Use it to show why a row matched. The pieces are like those of `highlight`. The words that are
 * found are marked even if another word is missing. A hit across a space is marked only if the word
 * has no other hit in the text.
 *
 * @example
 * highlightQuery('obri')('O’Brien') // => [{ text: 'O’Bri', found: true }, { text: 'en', found: false }]
 */
export const highlightQuery = function (query: TextLike, options: QueryOptions = {}) {
  checkFirstCall(NAME, arguments, DataAt.First)
  const { locale } = checkOptions(NAME, options, { locale: 'string' })
  const { words } = parseQuery(NAME, query, locale)
  return <T extends TextLike>(text: T): Highlight<Like<T>>[] => {
    checkText(NAME, text)
    return highlightsOf(
      text,
      words.map(({ hitsIn }) => hitsIn(text, Hits.Apart)),
    )
  }
}
