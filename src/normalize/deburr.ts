import { isAsciiString } from '../core/read/ascii.js'
import { resultFor } from '../core/read/order.js'
import { like } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'
import { dropAccents } from './internal/accents.js'
import { toForm } from './internal/engine.js'
import { NFC } from './internal/forms/nfc.js'
import { NFD } from './internal/forms/nfd.js'
import { spellInAscii } from './internal/spell.js'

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
