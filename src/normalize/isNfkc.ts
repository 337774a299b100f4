import type { TextLike } from '../core/types.js'
import { NFKC } from './door/forms.js'
import { isInForm } from './internal/isInForm.js'

/**
 * Whether the text is already in NFKC, so that `nfkc` would not change it. The check stops soon
 * after the first difference. O(n).
 *
 * @example
 * isNfkc('fi') // => true
 * isNfkc('ﬁ') // => false
 */
export const isNfkc = (text: TextLike): boolean => isInForm('isNfkc', NFKC, text)
