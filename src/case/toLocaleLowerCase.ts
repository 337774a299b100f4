import type { Like, TextLike } from '../core/types.js'
import { lowerLithuanian, lowerTurkic, tailored } from './internal/locale.js'
import { LOWER } from './internal/lower.js'

/**
 * `toLowerCase` with the rules of Turkish, Azeri or Lithuanian if the BCP 47 tag names one. The tag
 * is required, and the host's locale never matters. O(n).
 *
 * @example
 * toLocaleLowerCase('tr')('KIZ') // => 'kız'
 * toLocaleLowerCase('tr_TR') // throws RangeError
 */
export const toLocaleLowerCase = (locale: string): (<T extends TextLike>(text: T) => Like<T>) =>
  tailored('toLocaleLowerCase', locale, LOWER, lowerTurkic, lowerLithuanian)
