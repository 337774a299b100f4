import { checkText } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { checkOptions } from '../core/check/options.js'
import { cut, like } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'
import { surround } from '../core/write/surround.js'
import { countGraphemes } from '../segment/internal/graphemeMachine.js'
import { checkBudget, endOfFront } from '../segment/internal/truncation.js'
import { truncateAtWord } from '../segment/truncateAtWord.js'
import { stretchOf } from './internal/query/excerpt.js'
import { parseQuery, QUERY_OPTIONS } from './internal/query/query.js'
import type { ExcerptOptions } from './types.js'

const NAME = 'excerptByQuery'

/**
 * The preview of a search result: gives the part of a long text where `matchesQuery` finds the
 * words of the query. The excerpt has at most `max` graphemes, with an ellipsis at each end that was
 * cut. A text that fits comes back as it is. With no hit, the result is that of `truncateAtWord`.
 *
 * The excerpt is the first stretch that holds the most distinct words of the query, and the most of
 * them in their best kind of hit: for `art` it shows "art" rather than "start". The rest of its
 * room is shared before and after. It is cut between words, unless the word of a hit is too long to
 * fit, and never inside a grapheme. If two ellipses would leave no room, they are left out. Each word
 * of the query takes time linear in the text.
 *
 * @example
 * const text = 'Boil the water, add the green tea and wait for three minutes.'
 * excerptByQuery('tea', 24)(text) // => '…the green tea and wait…'
 * excerptByQuery('coffee', 24)(text) // => 'Boil the water, add the…'
 */
export const excerptByQuery = function (
  query: TextLike,
  max: number,
  options: ExcerptOptions = {},
) {
  checkFirstCall(NAME, arguments, DataAt.First)
  const { ellipsis } = checkOptions(NAME, options, { ...QUERY_OPTIONS, ellipsis: 'text' })
  const budget = checkBudget(NAME, max, { ellipsis })
  const mark = 2 * countGraphemes(budget.ellipsis) + 1 <= max ? budget.ellipsis : ''
  const markSize = countGraphemes(mark)
  const beginning = truncateAtWord(max, { ellipsis })
  const { words } = parseQuery(NAME, query, options)
  return <T extends TextLike>(text: T): Like<T> => {
    if (endOfFront(budget, checkText(NAME, text), budget.room) < 0) return like(text)
    const stretch = stretchOf(text, words, max, markSize)
    if (!stretch) return beginning(text)
    const { start, end } = stretch
    return like(
      surround(NAME, start > 0 ? mark : '', cut(text, start, end), end < text.length ? mark : ''),
    )
  }
}
