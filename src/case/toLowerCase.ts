import type { Like, TextLike } from '../core/types.js'
import { LOWER, mapCase } from './door/mapping.js'

/**
 * Converts text to lowercase, as `String#toLowerCase` does. A Greek sigma at the end of a word
 * becomes ς. O(n).
 *
 * @example
 * toLowerCase('ΟΔΥΣΣΕΥΣ') // => 'οδυσσευς'
 */
export const toLowerCase = <T extends TextLike>(text: T): Like<T> =>
  mapCase('toLowerCase', LOWER, text)
