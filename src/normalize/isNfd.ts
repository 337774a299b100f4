import type { TextLike } from '../core/types.js'
import { NFD } from './door/forms.js'
import { isInForm } from './internal/isInForm.js'

/**
 * Whether the text is already in NFD, so that `nfd` would not change it. The check stops soon after
 * the first difference. O(n).
 *
 * @example
 * isNfd('cafe\u0301') // => true
 * isNfd('café') // => false
 */
export const isNfd = (text: TextLike): boolean => isInForm('isNfd', NFD, text)
