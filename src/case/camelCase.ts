import type { Like, TextLike } from '../core/types.js'
import { LOWER, mapCase } from './door/mapping.js'
import { capitalizedWord, restyle } from './internal/identifier.js'

/**
 * Converts text to camelCase. Accents stay, and punctuation is removed. O(n).
 *
 * In ASCII text, the words are the same ones that lodash finds. In other scripts too, a word ends
 * at a space, at punctuation or before a capital letter.
 *
 * @example
 * camelCase('XMLHttp été_2') // => 'xmlHttpÉté2'
 */
export const camelCase = <T extends TextLike>(text: T): Like<T> =>
  restyle('camelCase', text, '', (word, isFirst) =>
    isFirst ? mapCase('camelCase', LOWER, word) : capitalizedWord('camelCase', word),
  )
