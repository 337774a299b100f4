import type { Like, TextLike } from '../core/types.js'
import { tailored, upperLithuanian, upperTurkic } from './internal/locale.js'
import { UPPER } from './internal/upper.js'

/**
 * `toUpperCase` with the rules of Turkish, Azeri or Lithuanian if the BCP 47 tag names one. The tag
 * is required, and the host's locale never matters. O(n).
 *
 * @example
 * toLocaleUpperCase('tr')('izmir') // => 'İZMİR'
 */
export const toLocaleUpperCase = (locale: string): (<T extends TextLike>(text: T) => Like<T>) =>
  tailored('toLocaleUpperCase', locale, UPPER, upperTurkic, upperLithuanian)
