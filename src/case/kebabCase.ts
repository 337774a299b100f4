import type { Like, TextLike } from '../core/types.js'
import { LOWER } from './door/mapping.js'
import { restyleInCase } from './internal/identifier.js'

/**
 * Converts text to kebab-case: words in lower case, joined by hyphens. The words are found as in
 * `camelCase`. O(n).
 *
 * @example
 * kebabCase('ПриветМир 2nd') // => 'привет-мир-2nd'
 */
export const kebabCase = <T extends TextLike>(text: T): Like<T> =>
  restyleInCase('kebabCase', text, '-', LOWER)
