import { checkNoOptions } from '../core/check/misuse.js'
import type { Like, TextLike } from '../core/types.js'
import { titlePieces } from './internal/title.js'
import { isLaterInitial, stepTitleWord } from './internal/titleWords.js'

/**
 * Gives each word a capital first letter, and lowercases the rest of the word. Small words such as
 * "the" get a capital too; to exempt them, use `toTitleCaseWith`. O(n).
 *
 * Words are found by Unicode's rules (UAX #29). Letters in brackets belong to the word that they
 * touch. Single letters with dots keep their capitals.
 *
 * @example
 * toTitleCase("it's the 1st ﬁsh") // => "It's The 1st Fish"
 * toTitleCase('open file(s) (now)') // => 'Open File(s) (Now)'
 * toTitleCase('J.R.R. TOLKIEN, PH.D.') // => 'J.R.R. Tolkien, Ph.D.'
 */
export const toTitleCase = function <T extends TextLike>(text: T): Like<T> {
  checkNoOptions('toTitleCase', arguments, ['locale', 'keepCapitals', 'minorWords'])
  return titlePieces('toTitleCase', text, stepTitleWord, { isInitial: isLaterInitial })
}
