import { resultFor } from '../core/read/order.js'
import type { Like, TextLike } from '../core/types.js'
import { upperGreek } from './internal/greek.js'
import { checkLocale, Language } from './internal/language.js'
import { tailor, upperTailoring } from './internal/locale.js'
import { mapCase } from './internal/mapCase.js'
import { UPPER } from './internal/upper.js'

const NAME = 'toLocaleUpperCase'

/**
 * `toUpperCase` with the rules of Turkish, Azeri, Lithuanian or Greek if the BCP 47 tag names one.
 * The tag is required, and the host's locale never matters. O(n).
 *
 * @example
 * toLocaleUpperCase('tr')('izmir') // => 'İZMİR'
 * toLocaleUpperCase('el')('Μάιος') // => 'ΜΑΪΟΣ'
 */
export const toLocaleUpperCase = (locale: string): (<T extends TextLike>(text: T) => Like<T>) => {
  const language = checkLocale(NAME, locale)
  const tailoring = language === Language.Greek ? upperGreek : upperTailoring(language)
  return text => resultFor(text, mapCase(NAME, UPPER, tailor(NAME, tailoring, text)))
}
