import type { Like, TextLike } from '../core/types.js'
import { NFD, toForm } from './door/forms.js'

/**
 * Normalizes text to NFD, which takes each character apart into its base letter and its combining
 * marks.
 *
 * Text that is already in NFD is returned as is, and lone surrogates pass through. O(n), for any
 * number of marks.
 *
 * @example
 * nfd('café') // => 'cafe\u0301'
 */
export const nfd = <T extends TextLike>(text: T): Like<T> => toForm('nfd', NFD, text)
