import { checkText } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { checkOptions } from '../core/check/options.js'
import type { Like, TextLike } from '../core/types.js'
import { highlightsOf } from './internal/finder/highlights.js'
import { markedIn } from './internal/query/marked.js'
import { parseQuery, QUERY_OPTIONS } from './internal/query/query.js'
import type { Highlight, QueryOptions } from './types.js'

const NAME = 'highlightQuery'

/**
 * Cuts the text into pieces, and marks the pieces where `matchesQuery` finds a word of the query.
 * Use it to show why a row matched. The pieces are like those of `highlight`. The words that are
 * found are marked even if another word is missing. A hit across a space is marked only if the word
 * has no other hit in the text. With `fuzzy`, only the best kind of hit that a word has is marked;
 * `rankByQuery` lists the kinds. Of initials and abbreviations, only the matched letters are marked.
 *
 * @example
 * highlightQuery('obri')('O’Brien') // => [{ text: 'O’Bri', found: true }, { text: 'en', found: false }]
 * highlightQuery('ny', { fuzzy: true })('New York').map(piece => piece.text) // => ['N', 'ew ', 'Y', 'ork']
 * highlightQuery('fmt', { fuzzy: true })('Form Test').map(piece => piece.text) // => ['F', 'or', 'm', ' ', 'T', 'est']
 */
export const highlightQuery = function (query: TextLike, options: QueryOptions = {}) {
  checkFirstCall(NAME, arguments, DataAt.First)
  const { fuzzy = false } = checkOptions(NAME, options, QUERY_OPTIONS)
  const { words } = parseQuery(NAME, query, options)
  return <T extends TextLike>(text: T): Highlight<Like<T>>[] => {
    checkText(NAME, text)
    return highlightsOf(
      text,
      words.map(word => markedIn(word, text, fuzzy)),
    )
  }
}
