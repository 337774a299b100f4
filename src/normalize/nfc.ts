import type { Like, TextLike } from '../core/types.js'
import { NFC, toForm } from './door/forms.js'

/**
 * Normalizes text to NFC, which joins each letter and its accents into one character where Unicode
 * has one. Use this form to store, send and compare text.
 *
 * Text that is already in NFC is returned as is, and lone surrogates pass through. O(n), for any
 * number of marks.
 *
 * @example
 * nfc('cafe\u0301') // => 'café'
 */
export const nfc = <T extends TextLike>(text: T): Like<T> => toForm('nfc', NFC, text)
