import type { Like, TextLike } from '../core/types.js'
import { toForm } from './internal/engine.js'
import { NFD } from './internal/forms/nfd.js'

/**
 * Canonical decomposition: each letter is taken apart into its base and marks.
 * O(n) for any number of marks. Lone surrogates pass through, and text in NFD is returned as is.
 *
 * @example
 * nfd('café') // => 'cafe\u0301'
 */
export const nfd = <T extends TextLike>(text: T): Like<T> => toForm('nfd', NFD, text)
