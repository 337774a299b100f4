import { checkText } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { TextLike } from '../core/types.js'
import { asciiQuery } from './internal/query/asciiQuery.js'
import { parseQuery } from './internal/query/query.js'
import type { QueryOptions } from './types.js'

const NAME = 'matchesQuery'

/**
 * The filter of a search box: tells whether the text has every word of the query, in any order. A
 * blank query matches everything.
 *
 * Whitespace and dashes separate the words of the query. Each word is found as `findAll` finds it
 * with `loose`, so case and diacritics do not matter. A word is also found in these ways:
 *
 * - Punctuation in the text is skipped, but punctuation that was typed must be there.
 * - Alef maksura equals yeh, and teh marbuta equals heh.
 * - The last final of a Korean word may be the first letter of the next syllable, since a keyboard
 *   shows 삭 on the way to 사과.
 * - With `locale: 'de'`, ae, oe and ue find ä, ö and ü, and the other way round.
 *
 * A later release may find more. Each word of the query takes time linear in the text. To keep it
 * so, a word of more than 64 code units, once decomposed, skips only the kinds of punctuation that
 * it does not have itself, and its ae, oe and ue do not find umlauts.
 *
 * @example
 * ['Pat O’Brien', 'José Müller'].filter(matchesQuery('obrien pa')) // => ['Pat O’Brien']
 * matchesQuery('c#')('Cobol') // => false
 * matchesQuery('mueller', { locale: 'de' })('Müller') // => true
 * matchesQuery('삭')('사과') // => true
 */
export const matchesQuery = function (query: TextLike, options: QueryOptions = {}) {
  checkFirstCall(NAME, arguments, DataAt.First)
  const { readings, finders } = parseQuery(NAME, query, options)
  const matchesAscii = asciiQuery(readings)
  const matchesAny = (text: TextLike): boolean =>
    finders.every(word => word.some(rangesIn => rangesIn(text, 0, 1).length > 0))
  return (text: TextLike): boolean =>
    (typeof text === 'string' ? matchesAscii(text) : undefined) ?? matchesAny(checkText(NAME, text))
}
