import type { Like, TextLike } from '../core/types.js'
import { restyle } from './internal/identifier.js'
import { capitalized } from './internal/title.js'

/**
 * The words, found as in `camelCase`, each capitalized and joined. O(n).
 *
 * @example
 * pascalCase('xml-http request') // => 'XmlHttpRequest'
 */
export const pascalCase = <T extends TextLike>(text: T): Like<T> =>
  restyle('pascalCase', text, '', word => capitalized('pascalCase', word))
