import type { TextLike } from '../core/types.js'
import { NFC } from './door/forms.js'
import { isInForm } from './internal/isInForm.js'

/**
 * Whether the text is already in NFC, so that `nfc` would not change it. The check stops soon after
 * the first difference. O(n).
 *
 * @example
 * isNfc('café') // => true
 * isNfc('cafe\u0301') // => false
 */
export const isNfc = (text: TextLike): boolean => isInForm('isNfc', NFC, text)
