import type { TextLike } from '../core/types.js'
import { NFD } from './internal/forms/nfd.js'
import { isInForm } from './internal/isInForm.js'

/**
 * Whether the text is in NFD. The answer is definite, and found at the first difference.
 *
 * @example
 * isNfd('cafe\u0301') // => true
 * isNfd('café') // => false
 */
export const isNfd = (text: TextLike): boolean => isInForm('isNfd', NFD, text)
