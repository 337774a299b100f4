import type { Like, TextLike } from '../core/types.js'
import { LOWER } from './internal/lower.js'
import { mapCase } from './internal/mapCase.js'

/**
 * ECMAScript's `toLowerCase`: full mappings, with final sigma in context. O(n).
 *
 * @example
 * toLowerCase('ΟΔΥΣΣΕΥΣ') // => 'οδυσσευς'
 */
export const toLowerCase = <T extends TextLike>(text: T): Like<T> =>
  mapCase('toLowerCase', LOWER, text)
