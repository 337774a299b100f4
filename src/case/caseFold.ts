import type { Like, TextLike } from '../core/types.js'
import { FOLD } from './internal/fold.js'
import { mapCase } from './internal/mapCase.js'

/**
 * Full case folding: a key for comparing without case, not text to show. O(n).
 *
 * @example
 * caseFold('Maße') === caseFold('MASSE') // => true
 */
export const caseFold = <T extends TextLike>(text: T): Like<T> => mapCase('caseFold', FOLD, text)
