import { outOfRange } from '../core/check/checks.js'
import { checkOptions } from '../core/check/options.js'
import type { Like, TextLike } from '../core/types.js'
import { asString } from '../core/write/convert.js'
import { checkLocale, Language } from './internal/language.js'
import { slugOf } from './internal/slug.js'
import type { SlugOptions } from './types.js'

const NAME = 'slugifyWith'

/**
 * `slugify` with another separator, German spellings or a longest length. O(n).
 *
 * @example
 * slugifyWith({ locale: 'de', separator: '_' })('Größe 2') // => 'groesse_2'
 * slugifyWith({ maxLength: 12 })('Fresh bread daily') // => 'fresh-bread'
 */
export const slugifyWith = (options: SlugOptions = {}) => {
  const {
    separator = '-',
    locale,
    maxLength = Infinity,
  } = checkOptions(NAME, options, { separator: 'text', locale: 'string', maxLength: 'number' })
  if (!(maxLength >= 0)) throw outOfRange(NAME, 'a maxLength of 0 or more', maxLength)
  const isGerman = locale !== undefined && checkLocale(NAME, locale) === Language.German
  const rules = { separator: asString(separator), isGerman, maxLength }
  return <T extends TextLike>(text: T): Like<T> => slugOf(NAME, text, rules)
}
