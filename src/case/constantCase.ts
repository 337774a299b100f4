import type { Like, TextLike } from '../core/types.js'
import { UPPER } from './door/mapping.js'
import { restyleInCase } from './internal/identifier.js'

/**
 * Converts text to CONSTANT_CASE: words in upper case, joined by underscores. The words are found
 * as in `camelCase`. O(n).
 *
 * @example
 * constantCase('maxGröße') // => 'MAX_GRÖSSE'
 */
export const constantCase = <T extends TextLike>(text: T): Like<T> =>
  restyleInCase('constantCase', text, '_', UPPER)
