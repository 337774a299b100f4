import type { TextLike } from '../core/types.js'
import { NFKD } from './door/forms.js'
import { isInForm } from './internal/isInForm.js'

/**
 * Whether the text is already in NFKD, so that `nfkd` would not change it. The check stops soon
 * after the first difference. O(n).
 *
 * @example
 * isNfkd('x2') // => true
 * isNfkd('x²') // => false
 */
export const isNfkd = (text: TextLike): boolean => isInForm('isNfkd', NFKD, text)
