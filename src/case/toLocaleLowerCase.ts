import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { like } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'
import { checkLocale } from './door/language.js'
import { lowerTailoring, tailor } from './door/locale.js'
import { LOWER, mapCase } from './door/mapping.js'

const NAME = 'toLocaleLowerCase'

/**
 * Converts text to lower case by the rules of a language, which you name with a BCP 47 tag such as
 * `'tr'`. Turkish, Azeri and Lithuanian have rules of their own. Any other language gives the same
 * result as `toLowerCase`. The tag is required, and the computer's own locale is never used. O(n).
 *
 * @example
 * toLocaleLowerCase('tr')('KIZ') // => 'kız'
 * toLocaleLowerCase('tr_TR') // throws RangeError
 */
export const toLocaleLowerCase = function (
  locale: string,
): <T extends TextLike>(text: T) => Like<T> {
  checkFirstCall(NAME, arguments, DataAt.First)
  const tailoring = lowerTailoring(checkLocale(NAME, locale))
  return text => like(mapCase(NAME, LOWER, tailor(NAME, tailoring, text)))
}
