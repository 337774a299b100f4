// A quick "no" for initials and typos. It errs only toward "may".

import { codeAt, unitAt } from '../../../core/read/read.js'
import { isStarter } from '../../../normalize/door/marks.js'
import { keyerFor, keyOf, Lead, leadOf } from '../finder/keys.js'
import type { Search } from './hits.js'
import type { Context } from './letters.js'
import { Umlaut } from './queryKeys.js'

const enum Bits {
  Places = 32,
  /** Letters are told apart by their low byte alone. */
  LowByte = 0xff,
}

/**
 * Passes a text that has all but `missing` of the letters, in order. No typo takes more than one
 * letter out of that order. This is the bit-parallel longest common subsequence of Crochemore and
 * others: `row` has a 0 for each letter that the word and the text so far have in common.
 */
export const letterSieve = (
  { name, settings }: Context,
  letters: readonly number[],
  missing: number,
): Search['mayMatch'] => {
  // Marks are left out, since their order and their keys depend on their neighbours.
  const starters = letters.filter(isStarter).slice(0, Bits.Places)
  const places = new Int32Array(Bits.LowByte + 1)
  starters.forEach((letter, place) => (places[letter & Bits.LowByte] |= 1 << place))
  places[Umlaut.Mark] |= places[Umlaut.Spelled]

  const advance = (row: number, unit: number): number => {
    const fits = row & places[unit & Bits.LowByte]
    return (row + fits) | (row ^ fits)
  }

  return text => {
    const keyer = keyerFor(settings)
    let row = -1
    for (let index = 0, { length } = text; index < length; index++) {
      const unit = unitAt(text, index)
      const lead = keyer.leads[unit] || leadOf(name, keyer, unit)
      if (lead & (Lead.Single | Lead.Skipped | Lead.Marks)) row = advance(row, lead)
      else if (lead & Lead.Starter) {
        const key = keyOf(name, keyer, text, index, index + 1)
        for (let place = 0; place < key.length; place++) row = advance(row, codeAt(key, place))
      } else return true
    }
    let common = 0
    for (; row !== -1; row |= row + 1) common++
    return common + missing >= starters.length
  }
}
