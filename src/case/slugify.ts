import { checkNoOptions } from '../core/check/misuse.js'
import type { Like, TextLike } from '../core/types.js'
import { slugOf } from './internal/slug/slug.js'

/**
 * Turns a title into a slug for a URL: words in lower case, without diacritics, with hyphens
 * between them. O(n).
 *
 * Compatibility forms are folded, Latin letters are spelled as `deburr` spells them, and
 * apostrophes and invisible characters are removed. Any other run of characters that are not
 * letters or digits becomes one hyphen. A change of case or a digit does not start a new word.
 * Other scripts are not transliterated, and Korean letters that stand alone, such as ㅋㅋ, stay as they are.
 *
 * The slug is empty if the text has no letter or digit, so have a fallback ready.
 *
 * @example
 * slugify('Süße Œuvre: New iPad MP3!') // => 'susse-oeuvre-new-ipad-mp3'
 * slugify('हिन्दी, 你好') // => 'हिन्दी-你好'
 * slugify('1½ cups') // => '1-1-2-cups'
 * slugify('?!') // => ''
 */
export const slugify = function <T extends TextLike>(text: T): Like<T> {
  checkNoOptions('slugify', arguments, ['separator', 'locale', 'maxLength'])
  return slugOf('slugify', text, { separator: '-', maxLength: Infinity })
}
