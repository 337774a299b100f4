import type { Like, TextLike } from '../core/types.js'
import { restyle } from './internal/identifier.js'
import { LOWER } from './internal/lower.js'
import { mapCase } from './internal/mapCase.js'

/**
 * The words, found as in `camelCase`, in lower case with hyphens between. O(n).
 *
 * @example
 * kebabCase('ПриветМир 2nd') // => 'привет-мир-2nd'
 */
export const kebabCase = <T extends TextLike>(text: T): Like<T> =>
  restyle('kebabCase', text, '-', word => mapCase('kebabCase', LOWER, word))
