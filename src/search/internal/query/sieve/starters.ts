// How the sieves for `fuzzy` see a text and a word: as the starters of their keys. Marks are left out on
// both sides, since their order and their keys depend on their neighbours.

import { codeAt, unitAt } from '../../../../core/read/read.js'
import type { TextLike } from '../../../../core/types.js'
import { isSyllable, putJamo } from '../../../../normalize/door/hangul.js'
import { isStarter } from '../../../../normalize/door/marks.js'
import { type Keyer, keyerFor, keyOf, leadOf } from '../../finder/keys.js'
import { beginsWithStarter, firstUnitOf, hasOneStarter, isIgnorable } from '../../finder/leads.js'
import type { Context } from '../letters.js'
import { Umlaut } from '../queryKeys.js'

export const enum Bits {
  /** Starters are told apart by these alone. With a bit less, Korean vowels would be ASCII letters. */
  Low = 0x1ff,
  /** How many starters of a word are followed. One with its umlauts spelled out may have more. */
  Places = 32,
}

const enum Block {
  Size = 4096,
  /** Room for the key of one more character. U+FDFA has the longest. */
  Slack = 18,
}

/** A word, with a bit for the place of each of its starters. */
export interface Pattern {
  readonly size: number
  /** For the low bits of a starter, the places at which it fits. */
  readonly places: Int32Array
  /** The bits of all places. */
  readonly all: number
}

export const patternOf = (letters: readonly number[]): Pattern => {
  const starters = letters.filter(isStarter).slice(0, Bits.Places)
  const places = new Int32Array(Bits.Low + 1)
  starters.forEach((letter, place) => (places[letter & Bits.Low] |= 1 << place))
  places[Umlaut.Mark] |= places[Umlaut.Spelled]
  return { size: starters.length, places, all: (2 ** starters.length - 1) | 0 }
}

/** A block of a text's starters, with the spaces between them and the marks of umlauts. */
export interface Starters {
  count: number
  readonly units: Uint16Array
  /** For each of those, the index of its character in the text. */
  readonly indices: Int32Array
  /**
   * Reads the block from an index on, and gives the index after it. Gives -1 at a character whose key
   * depends on its neighbours.
   */
  readonly read: (context: Context, text: TextLike, index: number) => number
}

/** Judges a text whose starters are all in one block. It errs only toward "may". */
export type Automaton = (pattern: Pattern, starters: Starters, text: TextLike) => boolean

// A closure, as a kernel is. It has arrays of its own, since learning a key uses the shared ones.
export const createStarters = (): Starters => {
  const units = new Uint16Array(Block.Size + Block.Slack)
  const indices = new Int32Array(Block.Size + Block.Slack)

  /** Writes the starters of a key, and gives the count after them, or -1. */
  const putKey = (name: string, keyer: Keyer, key: string, count: number): number => {
    for (let place = 0; place < key.length; place++) {
      const unit = codeAt(key, place)
      const lead = leadOf(name, keyer, unit)
      if (hasOneStarter(lead)) units[count++] = unit
      else if (!isIgnorable(lead)) return -1
    }
    return count
  }

  const read: Starters['read'] = ({ name, settings }, text, index) => {
    const keyer = keyerFor(settings)
    const { leads } = keyer
    let count = 0
    for (const { length } = text; index < length && count < Block.Size; index++) {
      const unit = unitAt(text, index)
      const lead = leads[unit] || leadOf(name, keyer, unit)
      if (hasOneStarter(lead) || unit === 0x20) {
        units[count] = firstUnitOf(lead)
        indices[count++] = index
      } else if (beginsWithStarter(lead)) {
        // Korean has too many syllables for the cache of keys to be quick.
        const end = isSyllable(unit)
          ? putJamo(units, count, unit)
          : putKey(name, keyer, keyOf(name, keyer, text, index, index + 1), count)
        if (end < 0) return -1
        while (count < end) indices[count++] = index
      } else if (!isIgnorable(lead)) return -1
    }
    starters.count = count
    return index
  }

  const starters = { count: 0, units, indices, read }
  return starters
}
