import { like } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'
import { checkLocale } from './internal/language.js'
import { lowerTailoring, tailor } from './internal/locale.js'
import { LOWER } from './internal/lower.js'
import { mapCase } from './internal/mapCase.js'

const NAME = 'toLocaleLowerCase'

/**
 * `toLowerCase` with the rules of Turkish, Azeri or Lithuanian if the BCP 47 tag names one. The tag
 * is required, and the host's locale never matters. O(n).
 *
 * @example
 * toLocaleLowerCase('tr')('KIZ') // => 'kız'
 * toLocaleLowerCase('tr_TR') // throws RangeError
 */
export const toLocaleLowerCase = (locale: string): (<T extends TextLike>(text: T) => Like<T>) => {
  const tailoring = lowerTailoring(checkLocale(NAME, locale))
  return text => like(mapCase(NAME, LOWER, tailor(NAME, tailoring, text)))
}
