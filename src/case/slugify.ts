import type { Like, TextLike } from '../core/types.js'
import { slugOf } from './internal/slug.js'

/**
 * A title as part of a URL: compatibility forms folded, `deburr`red, in lower case, with a hyphen
 * for each run of what is no letter or digit. Apostrophes and invisible characters vanish. Words
 * never part by case or at digits, and other scripts are not transliterated. O(n).
 *
 * @example
 * slugify('Süße Œuvre: New iPad MP3!') // => 'susse-oeuvre-new-ipad-mp3'
 * slugify('हिन्दी, 你好') // => 'हिन्दी-你好'
 */
export const slugify = <T extends TextLike>(text: T): Like<T> =>
  slugOf('slugify', text, { separator: '-', isGerman: false, maxLength: Infinity })
