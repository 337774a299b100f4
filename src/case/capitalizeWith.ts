import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { checkOptions } from '../core/check/options.js'
import type { Like, TextLike } from '../core/types.js'
import { stepWhole, titlePieces } from './internal/title.js'
import { titleRulesOf } from './internal/titleRules.js'
import type { CapitalizeOptions } from './types.js'

const NAME = 'capitalizeWith'

/**
 * `capitalize` with options: `locale` applies the rules of a language, and `keepCapitals` leaves
 * the rest of the text as it is. O(n).
 *
 * @example
 * capitalizeWith({ locale: 'tr' })('IŞIK') // => 'Işık'
 * capitalizeWith({ keepCapitals: true })('the USB hub') // => 'The USB hub'
 */
export const capitalizeWith = function (options: CapitalizeOptions = {}) {
  checkFirstCall(NAME, arguments, DataAt.None)
  const rules = titleRulesOf(
    NAME,
    checkOptions(NAME, options, { locale: 'string', keepCapitals: 'boolean' }),
  )
  return <T extends TextLike>(text: T): Like<T> => titlePieces(NAME, text, stepWhole, rules)
}
