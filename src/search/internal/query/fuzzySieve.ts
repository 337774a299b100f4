// A quick "no" for typos, initials and abbreviations. It errs only toward "may". One loop serves them
// all, since to read a list of names takes longer than to test what was read.

import { codeAt, unitAt } from '../../../core/read/read.js'
import type { TextLike } from '../../../core/types.js'
import { Hangul, isSyllable } from '../../../normalize/door/hangul.js'
import { isStarter } from '../../../normalize/door/marks.js'
import { isCapital } from '../../tables/capitals.js'
import { keyerFor, keyOf, leadOf } from '../finder/keys.js'
import { beginsWithStarter, firstUnitOf, isIgnorable, hasOneStarter } from '../finder/leads.js'
import { isCommonLetter } from '../finder/wholeWord.js'
import type { Search } from './hits.js'
import type { Context } from './letters.js'
import { Umlaut } from './queryKeys.js'

const enum Bits {
  /** Letters are told apart by these alone. With a bit less, Korean vowels would be ASCII letters. */
  Low = 0x1ff,
}

/** Whether a word may begin with this letter of the key of the character at an index. */
const mayOpen = (text: TextLike, index: number, letter: number): boolean => {
  const unit = unitAt(text, index)
  const before = index > 0 ? unitAt(text, index - 1) : 0
  if (isSyllable(unit)) return letter < Hangul.VBase && !isSyllable(before)
  return (
    !isCommonLetter(before) || !isCommonLetter(unit) || (unit !== letter && isCapital(unit) > 0)
  )
}

/**
 * Passes a text that has up to 32 letters in either of two ways:
 *
 * - Together, with up to `most` edits. This is Myers's bit-parallel search, with Hyyrö's swaps. Of a
 *   column of edit distances it keeps only the last, and for each place a bit that says whether the
 *   distance rises there, or falls.
 * - In order, each where a word may begin or, unless they are initials, in the word of the one before.
 */
export const fuzzySieve = (
  { name, settings }: Context,
  letters: readonly number[],
  most: number,
  isInitials: boolean,
): Search['mayMatch'] => {
  // Marks are left out on both sides, since their order and their keys depend on their neighbours.
  const starters = letters.filter(isStarter)
  const last = starters.length - 1
  const places = new Int32Array(Bits.Low + 1)
  starters.forEach((letter, place) => (places[letter & Bits.Low] |= 1 << place))

  const mayGoOn = isInitials ? 0 : -1

  return text => {
    const keyer = keyerFor(settings)
    const { leads } = keyer
    let rises = -1
    let falls = 0
    let stays = 0
    let fitted = 0
    /** How many edits more than `most` the best attempt that ends here has. */
    let excess = starters.length - most
    /** The places that letters in order have reached, and those that they reached in this word. */
    let reached = 0
    let inWord = 0
    /** The key of a character that has several code units in it, and how many are left to read. */
    let key = ''
    let left = 0

    for (let index = 0, { length } = text; excess > 0 && reached >>> last === 0;) {
      const isInKey = left > 0
      if (!isInKey && index === length) return false
      const unit = isInKey ? codeAt(key, key.length - left--) : unitAt(text, index++)
      const lead = leads[unit] || leadOf(name, keyer, unit)
      // An umlaut may stand for an e, which saves one edit at most.
      if (isInKey && unit === Umlaut.Mark) {
        excess--
        inWord |= (inWord << 1) & places[Umlaut.Spelled]
        reached |= inWord
      } else if (hasOneStarter(lead)) {
        const fits = places[lead & Bits.Low]
        const swaps = ((~stays & fits) << 1) & fitted
        stays = (((fits & rises) + rises) ^ rises) | fits | falls | swaps
        const gains = falls | ~(stays | rises)
        const drops = stays & rises
        excess += ((gains >> last) & 1) - ((drops >> last) & 1)
        rises = (drops << 1) | ~(stays | (gains << 1))
        falls = stays & (gains << 1)
        fitted = fits

        const next = ((reached << 1) | 1) & fits & ~inWord
        if (next === 0) continue
        inWord |= mayOpen(text, index - 1, firstUnitOf(lead))
          ? next
          : next & (inWord << 1) & mayGoOn
        reached |= inWord
      } else if (beginsWithStarter(lead) && !isInKey) {
        key = keyOf(name, keyer, text, index - 1, index)
        left = key.length
      } else if (unit === 0x20 && !isInKey) inWord = 0
      else if (!isIgnorable(lead)) return true
    }
    return true
  }
}
