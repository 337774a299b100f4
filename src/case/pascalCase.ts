import type { Like, TextLike } from '../core/types.js'
import { capitalizedWord, restyle } from './internal/identifier.js'

/**
 * Converts text to PascalCase: each word is capitalized, and the words are joined. The words are
 * found as in `camelCase`. O(n).
 *
 * @example
 * pascalCase('xml-http request') // => 'XmlHttpRequest'
 */
export const pascalCase = <T extends TextLike>(text: T): Like<T> =>
  restyle('pascalCase', text, '', word => capitalizedWord('pascalCase', word))
