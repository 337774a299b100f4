import type { Like, TextLike } from '../core/types.js'
import { FOLD, mapCase } from './door/mapping.js'

/**
 * Makes a key for comparing texts without regard to case, by Unicode's full case folding. The
 * result is for comparing, not for showing to people. O(n).
 *
 * @example
 * caseFold('Maße') === caseFold('MASSE') // => true
 */
export const caseFold = <T extends TextLike>(text: T): Like<T> => mapCase('caseFold', FOLD, text)
