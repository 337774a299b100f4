import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { resultFor } from '../core/read/order.js'
import type { Like, TextLike } from '../core/types.js'
import { checkLocale, Language } from './door/language.js'
import { tailor, upperTailoring } from './door/locale.js'
import { mapCase, UPPER } from './door/mapping.js'
import { upperGreek } from './internal/greek.js'

const NAME = 'toLocaleUpperCase'

/**
 * Converts text to upper case by the rules of a language, which you name with a BCP 47 tag such as
 * `'tr'`. Turkish, Azeri, Lithuanian and Greek have rules of their own. Any other language gives
 * the same result as `toUpperCase`. The tag is required, and the computer's own locale is never
 * used. O(n).
 *
 * @example
 * toLocaleUpperCase('tr')('izmir') // => 'İZMİR'
 * toLocaleUpperCase('el')('Μάιος') // => 'ΜΑΪΟΣ'
 */
export const toLocaleUpperCase = function (
  locale: string,
): <T extends TextLike>(text: T) => Like<T> {
  checkFirstCall(NAME, arguments, DataAt.First)
  const language = checkLocale(NAME, locale)
  const tailoring = language === Language.Greek ? upperGreek : upperTailoring(language)
  return text => resultFor(text, mapCase(NAME, UPPER, tailor(NAME, tailoring, text)))
}
