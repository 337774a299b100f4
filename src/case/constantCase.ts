import type { Like, TextLike } from '../core/types.js'
import { restyle } from './internal/identifier.js'
import { mapCase } from './internal/mapCase.js'
import { UPPER } from './internal/upper.js'

/**
 * The words, found as in `camelCase`, in upper case with underscores between. O(n).
 *
 * @example
 * constantCase('maxGröße') // => 'MAX_GRÖSSE'
 */
export const constantCase = <T extends TextLike>(text: T): Like<T> =>
  restyle('constantCase', text, '_', word => mapCase('constantCase', UPPER, word))
