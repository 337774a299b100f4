import type { TextLike } from '../core/types.js'
import { NFC } from './internal/forms/nfc.js'
import { isInForm } from './internal/isInForm.js'

/**
 * Whether the text is in NFC. The answer is definite, and found at the first difference.
 *
 * @example
 * isNfc('café') // => true
 * isNfc('cafe\u0301') // => false
 */
export const isNfc = (text: TextLike): boolean => isInForm('isNfc', NFC, text)
