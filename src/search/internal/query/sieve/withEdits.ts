import { Umlaut } from '../queryKeys.js'
import { type Automaton, Bits } from './starters.js'

/**
 * Passes a text that has the letters together, with up to `most` edits. This is Myers's bit-parallel
 * search, with Hyyrö's swaps. Of a column of edit distances it keeps only the last, and for each place
 * a bit that says whether the distance rises there, or falls.
 */
export const withEdits =
  (most: number): Automaton =>
  ({ size, places }, { count, units }) => {
    const last = size - 1
    let rises = -1
    let falls = 0
    let stays = 0
    let fitted = 0
    let edits = size
    for (let place = 0; place < count && edits > most; place++) {
      const unit = units[place]
      // An umlaut may stand for an e, which saves one edit at most.
      if (unit === Umlaut.Mark) edits--
      else if (unit !== 0x20) {
        const fits = places[unit & Bits.Low]
        const swaps = ((~stays & fits) << 1) & fitted
        stays = (((fits & rises) + rises) ^ rises) | fits | falls | swaps
        const gains = falls | ~(stays | rises)
        const drops = stays & rises
        edits += ((gains >> last) & 1) - ((drops >> last) & 1)
        rises = (drops << 1) | ~(stays | (gains << 1))
        falls = stays & (gains << 1)
        fitted = fits
      }
    }
    return edits <= most
  }
