import type { Like, TextLike } from '../core/types.js'
import { restyle } from './internal/identifier.js'
import { LOWER } from './internal/lower.js'
import { mapCase } from './internal/mapCase.js'

/**
 * The words, found as in `camelCase`, in lower case with underscores between. O(n).
 *
 * @example
 * snakeCase('XMLHttpRequest2 Été') // => 'xml_http_request_2_été'
 */
export const snakeCase = <T extends TextLike>(text: T): Like<T> =>
  restyle('snakeCase', text, '_', word => mapCase('snakeCase', LOWER, word))
