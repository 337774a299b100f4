import type { Like, TextLike } from '../core/types.js'
import { LOWER } from './door/mapping.js'
import { restyleInCase } from './internal/identifier.js'

/**
 * Converts text to snake_case: words in lower case, joined by underscores. The words are found as
 * in `camelCase`. O(n).
 *
 * @example
 * snakeCase('XMLHttpRequest2 Été') // => 'xml_http_request_2_été'
 */
export const snakeCase = <T extends TextLike>(text: T): Like<T> =>
  restyleInCase('snakeCase', text, '_', LOWER)
