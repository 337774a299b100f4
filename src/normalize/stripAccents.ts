import { resultFor } from '../core/read/order.js'
import type { Like, TextLike } from '../core/types.js'
import { dropAccents } from './internal/accents.js'
import { toForm } from './internal/engine.js'
import { NFC } from './internal/forms/nfc.js'
import { NFD } from './internal/forms/nfd.js'

/**
 * Removes the accents of Latin and Greek letters, the stress on Cyrillic vowels, Hebrew points and
 * Arabic vowel marks, and gives the result in NFC.
 * ø ł đ ħ become o l d h, and ё becomes е. Marks that spell another letter stay:
 * й, the Arabic hamza, kana voicing, Hangul, Indic and Thai signs, and emoji. O(n).
 *
 * @example
 * stripAccents('Łódź, Việt Nam, Ἀθῆναι') // => 'Lodz, Viet Nam, Αθηναι'
 * stripAccents('ёжик, йод') // => 'ежик, йод'
 */
export const stripAccents = <T extends TextLike>(text: T): Like<T> => {
  const stripped = dropAccents('stripAccents', toForm('stripAccents', NFD, text))
  return resultFor(text, toForm('stripAccents', NFC, stripped))
}
