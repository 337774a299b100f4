import type { TextLike } from '../core/types.js'
import { NFKC } from './internal/forms/nfkc.js'
import { isInForm } from './internal/isInForm.js'

/**
 * Whether the text is in NFKC. The answer is definite, and found at the first difference.
 *
 * @example
 * isNfkc('fi') // => true
 * isNfkc('ﬁ') // => false
 */
export const isNfkc = (text: TextLike): boolean => isInForm('isNfkc', NFKC, text)
