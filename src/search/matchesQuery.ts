import { checkText } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { checkOptions } from '../core/check/options.js'
import type { TextLike } from '../core/types.js'
import { hasHit, sieveOfAll } from './internal/query/hits.js'
import { parseQuery, QUERY_OPTIONS } from './internal/query/query.js'
import type { QueryOptions } from './types.js'

const NAME = 'matchesQuery'

/**
 * The filter of a search box: tells whether the text has every word of the query, in any order. A
 * blank query matches everything.
 *
 * Whitespace and dashes separate the words of the query. A comma or semicolon at the end of a word is
 * dropped. Each word is found as `findAll` finds it with `loose`, so case and diacritics do not
 * matter. A word is also found in these ways:
 *
 * - Punctuation in the text is skipped, but punctuation that was typed must be there.
 * - A hit that begins a word may run on across spaces. `maryann` finds Mary Ann, but `ab` does not
 *   find Mia Berg. In a script without spaces, any place begins a word.
 * - `1/2` finds ½.
 * - Alef maksura equals yeh, and teh marbuta equals heh. The two spellings of each Malayalam chillu
 *   are equal, and so are those of Bengali khanda ta.
 * - The last final of a Korean word may be the first letter of the next syllable, since a keyboard
 *   shows 삭 on the way to 사과.
 * - With `locale: 'de'`, ae, oe and ue find ä, ö and ü, and the other way round.
 *
 * Words in double quotes are a phrase: they must follow each other, with nothing but spaces and
 * punctuation between them. Like a word, a phrase may begin or end inside a word of the text, and a hit
 * across a space that the phrase lacks must begin a word: `"cat"` does not find "music at night". A
 * straight or curly quote opens a phrase only if it begins a word of the query, so the quotes of
 * `5" x 7"` are plain punctuation. The phrase runs to a quote that ends a word, or to the end of the
 * query. Punctuation after that quote is dropped.
 *
 * The option `fuzzy` also finds initials, abbreviations and typos, and a later release may find more.
 *
 * Each word of the query takes time linear in the text. To keep it so, a word or phrase of more than
 * 64 code units, once decomposed, skips only the kinds of punctuation that it does not have itself,
 * and its ae, oe and ue do not find umlauts. In such a phrase it does not matter where the spaces are.
 *
 * @example
 * ['Pat O’Brien', 'José Müller'].filter(matchesQuery('obrien pa')) // => ['Pat O’Brien']
 * matchesQuery('5551234567')('(555) 123-4567') // => true
 * matchesQuery('Lee, Ann')('Ann Lee') // => true
 * matchesQuery('c#')('Cobol') // => false
 * matchesQuery('mueller', { locale: 'de' })('Müller') // => true
 * matchesQuery('"board of trade"')('Trade of the board') // => false
 * matchesQuery('jhon', { fuzzy: true })('John') // => true
 * matchesQuery('삭')('사과') // => true
 */
export const matchesQuery = function (query: TextLike, options: QueryOptions = {}) {
  checkFirstCall(NAME, arguments, DataAt.First)
  const { words } = parseQuery(NAME, query, checkOptions(NAME, options, QUERY_OPTIONS))
  const sieve = sieveOfAll(words)
  return (text: TextLike): boolean => {
    if (!sieve(checkText(NAME, text))) return false
    for (const word of words) if (!hasHit(word, text)) return false
    return true
  }
}
