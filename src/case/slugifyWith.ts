import { outOfRange } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { checkOptions } from '../core/check/options.js'
import type { Like, TextLike } from '../core/types.js'
import { asString } from '../core/write/convert.js'
import { checkLocale } from './door/language.js'
import { slugOf } from './internal/slug/slug.js'
import { spellingOf } from './internal/slug/spellings.js'
import type { SlugOptions } from './types.js'

const NAME = 'slugifyWith'

/**
 * `slugify` with options: another separator, a language's spellings, or a maximum length. O(n).
 *
 * Three languages have rules. German (`de`) spells ä, ö and ü as ae, oe and ue. Danish (`da`) and
 * Norwegian (`no`, `nb`, `nn`) spell ø as oe and å as aa. Any other `locale` changes nothing.
 *
 * The slug is empty if the text has no letter or digit, or if not even the first letter fits.
 *
 * @example
 * slugifyWith({ locale: 'de', separator: '_' })('Größe 2') // => 'groesse_2'
 * slugifyWith({ locale: 'da' })('Grøn blå') // => 'groen-blaa'
 * slugifyWith({ maxLength: 12 })('Fresh bread daily') // => 'fresh-bread'
 */
export const slugifyWith = function (options: SlugOptions = {}) {
  checkFirstCall(NAME, arguments, DataAt.None)
  const {
    separator = '-',
    locale,
    maxLength = Infinity,
  } = checkOptions(NAME, options, { separator: 'text', locale: 'string', maxLength: 'number' })
  if (!(maxLength >= 0)) throw outOfRange(NAME, 'a maxLength of 0 or more', maxLength)
  const spell = locale === undefined ? undefined : spellingOf(checkLocale(NAME, locale))
  const rules = { separator: asString(separator), spell, maxLength }
  return <T extends TextLike>(text: T): Like<T> => slugOf(NAME, text, rules)
}
