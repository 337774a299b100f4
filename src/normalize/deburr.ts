import { resultFor } from '../core/read/order.js'
import type { Like, TextLike } from '../core/types.js'
import { deburred } from './internal/spell.js'

/**
 * `stripAccents`, and Latin letters that have a usual ASCII spelling get it: ß æ œ þ ð ı ĳ ŋ, and
 * those with a hook or a stroke. Other scripts are not transliterated. O(n).
 *
 * @example
 * deburr('Straße, Œuvre, Þór') // => 'Strasse, Oeuvre, Thor'
 */
export const deburr = <T extends TextLike>(text: T): Like<T> =>
  resultFor(text, deburred('deburr', text))
