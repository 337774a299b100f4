import { isAsciiString } from '../core/read/ascii.js'
import { resultFor } from '../core/read/order.js'
import { like } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'
import { dropAccents } from './door/accents.js'
import { NFC, NFD, toForm } from './door/forms.js'
import { spellInAscii } from './door/spell.js'

/**
 * Removes accents as `stripAccents` does, and gives other Latin letters their usual ASCII spelling.
 * Those letters are ß, æ, œ, þ, ð, ı, ĳ and ŋ, and letters with a hook or a stroke. Other scripts
 * are not transliterated. O(n).
 *
 * @example
 * deburr('Straße, Œuvre, Þór') // => 'Strasse, Oeuvre, Thor'
 */
export const deburr = <T extends TextLike>(text: T): Like<T> => {
  if (isAsciiString(text)) return like(text)
  const plain = spellInAscii('deburr', dropAccents('deburr', toForm('deburr', NFD, text)))
  return resultFor(text, toForm('deburr', NFC, plain))
}
