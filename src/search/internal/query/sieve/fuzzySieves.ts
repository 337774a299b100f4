// A quick "no" for initials, abbreviations and typos. It errs only toward "may".

import type { Sieve } from '../../finder/sieve.js'
import type { Context } from '../letters.js'
import { inOrder } from './inOrder.js'
import {
  type Automaton,
  Bits,
  createStarters,
  type Pattern,
  patternOf,
  type Starters,
} from './starters.js'
import { withEdits } from './withEdits.js'

/** Each passes all that those before it pass. */
export interface FuzzySieves {
  readonly initials: Sieve
  readonly abbreviations: Sieve
  /** It passes abbreviations too, since to read a text again takes longer than to judge it twice. */
  readonly typos: Sieve
}

let shared: Starters | undefined

/** The places of the pattern at which some starter fits. */
const placesFittedBy = ({ places }: Pattern, { count, units }: Starters): number => {
  let fitted = 0
  for (let place = 0; place < count; place++) fitted |= places[units[place] & Bits.Low]
  return fitted
}

const hasMoreBitsThan = (bits: number, most: number): boolean => {
  for (let cleared = 0; cleared < most; cleared++) bits &= bits - 1
  return bits !== 0
}

export const fuzzySieves = (
  context: Context,
  letters: readonly number[],
  typos: number,
): FuzzySieves => {
  const pattern = patternOf(letters)
  const starters = (shared ??= createStarters())

  /** Most texts lack too many of the letters. Of one that takes several blocks, no more is asked. */
  const sieveWith =
    (mostMissing: number, automaton: Automaton): Sieve =>
    text => {
      let missing = pattern.all
      for (let start = 0, end, { length } = text; start < length; start = end) {
        end = starters.read(context, text, start)
        if (end < 0) return true
        missing &= ~placesFittedBy(pattern, starters)
        if (hasMoreBitsThan(missing, mostMissing)) continue
        return end - start < length || automaton(pattern, starters, text)
      }
      return false
    }

  const isAbbreviated = inOrder(false)
  const isMistyped = withEdits(typos)
  return {
    initials: sieveWith(0, inOrder(true)),
    abbreviations: sieveWith(0, isAbbreviated),
    typos: sieveWith(typos, (...read) => isMistyped(...read) || isAbbreviated(...read)),
  }
}
