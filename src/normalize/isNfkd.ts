import type { TextLike } from '../core/types.js'
import { NFKD } from './internal/forms/nfkd.js'
import { isInForm } from './internal/isInForm.js'

/**
 * Whether the text is in NFKD. The answer is definite, and found at the first difference.
 *
 * @example
 * isNfkd('x2') // => true
 * isNfkd('x²') // => false
 */
export const isNfkd = (text: TextLike): boolean => isInForm('isNfkd', NFKD, text)
