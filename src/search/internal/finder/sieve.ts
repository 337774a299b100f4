import { codeAt } from '../../../core/read/read.js'
import type { TextLike } from '../../../core/types.js'
import { Convert } from '../../../core/write/convert.js'
import { isStarter } from '../../../normalize/door/marks.js'
import { mayBegin } from './candidates.js'
import { keyerFor } from './keys.js'
import { isMark, Sifted } from './leads.js'
import type { Settings } from './options.js'

/** A quick "no" for most names in a list. It errs only toward "may". */
export type Sieve = (text: TextLike) => boolean

export const isShort = (text: TextLike): text is string =>
  typeof text === 'string' && text.length <= Convert.Short

const enum Bits {
  /** How many code units of the pattern are followed, with a bit for each. */
  Places = 8,
  /** Code units are told apart by their low byte alone. */
  LowByte = 0xff,
}

interface Places {
  readonly pattern: string
  /** For each code unit, the places of the pattern at which it fits. */
  readonly fits: Uint8Array
  /** The bit of the last place, or 0 if no place is followed. */
  readonly whole: number
}

const placesOf = (pattern: string): Places => {
  const fits = new Uint8Array(Bits.LowByte + 1)
  let size = 0
  // Marks are left out on both sides, since their order and their keys depend on their neighbours.
  for (const char of pattern.slice(0, Bits.Places).split('')) {
    const unit = codeAt(char, 0)
    if (isStarter(unit)) fits[unit & Bits.LowByte] |= 1 << size++
    // A space may stand for several.
    if (size === 0 || unit === 0x20) break
  }
  return { pattern, fits, whole: (1 << size) >> 1 }
}

/** Follows every attempt at once (shift-and), so that there is no branch to mispredict. */
const passes = ({ pattern, fits, whole }: Places, leads: Int32Array, text: string): boolean => {
  for (let index = 0, active = 0, { length } = text; index < length; index++) {
    // `codeAt`, written out, since V8 does not always inline it here.
    const unit = ''.charCodeAt.call(text, index)
    const lead = leads[unit]
    if (lead & Sifted.OneStep) {
      // What may be skipped keeps every attempt going.
      active =
        (((active << 1) | 1) & fits[lead & Bits.LowByte]) | (active & (lead >> Sifted.SkipShift))
      if (active >= whole) return true
    } else if (isMark(lead)) continue
    else if (active !== 0 || lead === 0 || mayBegin(pattern, unit, lead)) return true
  }
  return whole === 0
}

/** The sieve for a matcher's head. It reads only short strings, and passes every other text. */
export const sieveFor = (settings: Settings, head: string): Sieve => {
  const places = placesOf(head)
  return text => !isShort(text) || passes(places, keyerFor(settings).leads, text)
}
