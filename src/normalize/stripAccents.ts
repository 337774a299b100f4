import { resultFor } from '../core/read/order.js'
import type { Like, TextLike } from '../core/types.js'
import { dropAccents } from './door/accents.js'
import { NFC, NFD, toForm } from './door/forms.js'

/**
 * Removes accents (diacritics), and returns the result in NFC. O(n).
 *
 * It removes the accents of Latin and Greek letters, the stress marks on Cyrillic vowels, Hebrew
 * points and Arabic vowel marks. The letters ø, ł, đ and ħ become o, l, d and h, and ё becomes е.
 *
 * A mark stays if it makes a different letter. So й, the Arabic hamza, Japanese voicing marks,
 * Hangul, Indic and Thai signs, and emoji do not change.
 *
 * @example
 * stripAccents('Łódź, Việt Nam, Ἀθῆναι') // => 'Lodz, Viet Nam, Αθηναι'
 * stripAccents('ёжик, йод') // => 'ежик, йод'
 */
export const stripAccents = <T extends TextLike>(text: T): Like<T> => {
  const stripped = dropAccents('stripAccents', toForm('stripAccents', NFD, text))
  return resultFor(text, toForm('stripAccents', NFC, stripped))
}
