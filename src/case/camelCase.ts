import type { Like, TextLike } from '../core/types.js'
import { restyle } from './internal/identifier.js'
import { LOWER } from './internal/lower.js'
import { mapCase } from './internal/mapCase.js'
import { capitalized } from './internal/title.js'

/**
 * The words joined as in `camelCase`. They are found as lodash finds them on ASCII, and by letter
 * case in other scripts. Accents stay, and punctuation goes. O(n).
 *
 * @example
 * camelCase('XMLHttp été_2') // => 'xmlHttpÉté2'
 */
export const camelCase = <T extends TextLike>(text: T): Like<T> =>
  restyle('camelCase', text, '', (word, isFirst) =>
    isFirst ? mapCase('camelCase', LOWER, word) : capitalized('camelCase', word),
  )
