// A quick "no" for typos. It errs only toward "may".

import { codeAt, unitAt } from '../../../core/read/read.js'
import { isStarter } from '../../../normalize/door/marks.js'
import { keyerFor, keyOf, leadOf } from '../finder/keys.js'
import { beginsFirmly, isIgnorable, isOneStarter } from '../finder/leads.js'
import type { Search } from './hits.js'
import type { Context } from './letters.js'
import { Umlaut } from './queryKeys.js'

const enum Bits {
  Places = 32,
  /** Letters are told apart by their low byte alone. */
  LowByte = 0xff,
}

/**
 * Passes a text that has the letters anywhere, with up to `most` edits. This is Myers's bit-parallel
 * search, with Hyyrö's swaps. Of a column of edit distances it keeps only the last, and for each
 * place a bit that says whether the distance rises there, or falls.
 */
export const typoSieve = (
  { name, settings }: Context,
  letters: readonly number[],
  most: number,
): Search['mayMatch'] => {
  // Marks are left out on both sides, since their order and their keys depend on their neighbours.
  const starters = letters.filter(isStarter).slice(0, Bits.Places)
  const last = starters.length - 1
  const places = new Int32Array(Bits.LowByte + 1)
  starters.forEach((letter, place) => (places[letter & Bits.LowByte] |= 1 << place))

  return text => {
    const keyer = keyerFor(settings)
    const { leads } = keyer
    let rises = -1
    let falls = 0
    let stays = 0
    let fitted = 0
    /** How many edits more than `most` the best attempt that ends here has. */
    let excess = starters.length - most
    /** The key of a character that has several code units in it, and how many are left to read. */
    let key = ''
    let left = 0

    for (let index = 0, { length } = text; excess > 0;) {
      const isInKey = left > 0
      if (!isInKey && index === length) return false
      const unit = isInKey ? codeAt(key, key.length - left--) : unitAt(text, index++)
      const lead = leads[unit] || leadOf(name, keyer, unit)
      // An umlaut may stand for an e, which saves one edit at most.
      if (isInKey && unit === Umlaut.Mark) excess--
      else if (isOneStarter(lead)) {
        const fits = places[lead & Bits.LowByte]
        const swaps = ((~stays & fits) << 1) & fitted
        stays = (((fits & rises) + rises) ^ rises) | fits | falls | swaps
        const gains = falls | ~(stays | rises)
        const drops = stays & rises
        excess += ((gains >> last) & 1) - ((drops >> last) & 1)
        rises = (drops << 1) | ~(stays | (gains << 1))
        falls = stays & (gains << 1)
        fitted = fits
      } else if (beginsFirmly(lead) && !isInKey) {
        key = keyOf(name, keyer, text, index - 1, index)
        left = key.length
      } else if (!isIgnorable(lead)) return true
    }
    return true
  }
}
