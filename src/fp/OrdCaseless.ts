import { caselessKey } from '../case/door/caseless.js'
import { checkText } from '../core/check/checks.js'
import type { TextLike } from '../core/types.js'
import { compare } from '../units/compare.js'
import { EqCaseless } from './EqCaseless.js'
import type { OrdOf } from './types.js'

const keyOf = (text: string): TextLike => caselessKey('OrdCaseless', checkText('OrdCaseless', text))

/**
 * An fp-ts `Ord` that ignores letter case and the way that accents are encoded, and so agrees with
 * `EqCaseless`. It compares the code units of the decomposed and case-folded texts. That is not a
 * language's alphabetical order.
 *
 * @example
 * ['b', 'C', 'a'].sort(OrdCaseless.compare) // => ['a', 'b', 'C']
 * OrdCaseless.compare('Maße', 'MASSE') // => 0
 */
export const OrdCaseless: OrdOf<string> = {
  equals: (a, b) => EqCaseless.equals(a, b),
  compare: (a, b) => compare(keyOf(a), keyOf(b)),
}
