import { codeAt, cut, pointAt, widthOf } from '../../../core/read/read.js'
import { Window } from '../../../core/read/window.js'
import type { TextLike } from '../../../core/types.js'
import { copyInto } from '../../../core/write/convert.js'
import { Hangul, isSyllable } from '../../../normalize/door/hangul.js'
import { type Keyer, leadOf } from './keys.js'
import { beginsWithStarter, firstUnitOf, isBareNonSpace, isSkipped } from './leads.js'

const enum Peek {
  /** How many units of a candidate are compared before it goes to the full search. */
  Most = 4,
}

/** The part of a text that the scanner's window holds. Each search has its own, at first empty. */
export interface Loaded {
  start: number
  end: number
}

const vowelOf = (syllable: number): number =>
  Hangul.VBase + ((((syllable - Hangul.SBase) / Hangul.TCount) | 0) % Hangul.VCount)

/** Korean has few initials, so a syllable must have the pattern's vowel too. */
export const mayBegin = (pattern: string, codePoint: number, lead: number): boolean =>
  firstUnitOf(lead) === codeAt(pattern, 0) &&
  (pattern.length === 1 || !isSyllable(codePoint) || vowelOf(codePoint) === codeAt(pattern, 1))

/** The next candidate in a string that is too short to pay for a window, or -1. */
export const nextInShort = (
  name: string,
  keyer: Keyer,
  pattern: string,
  text: string,
  index: number,
): number => {
  const { leads } = keyer
  const first = codeAt(pattern, 0)
  for (const { length } = text; index < length; index++) {
    const unit = codeAt(text, index)
    if (leads[unit] !== 0 && firstUnitOf(leads[unit]) !== first) continue
    const lead = leadOf(name, keyer, unit)
    if (lead === 0 || mayBegin(pattern, unit, lead)) return index
  }
  return -1
}

// A closure, as a kernel is. It has a window of its own, since making a key uses the shared one.
const createScanner = () => {
  const input = new Uint16Array(Window.Size + Window.Slack)

  /** Whether the units from `index` surely do not spell the pattern, whose first unit they have. */
  const isMismatch = (leads: Int32Array, pattern: string, index: number): boolean => {
    const end = Math.min(pattern.length, Peek.Most)
    for (let place = 1; place < end && isBareNonSpace(leads[input[index]]); place++) {
      const wanted = codeAt(pattern, place)
      let lead = leads[input[++index]]
      // Or else a query would be tried at every word that ends in its first letter.
      while (isSkipped(lead) && firstUnitOf(lead) !== wanted) lead = leads[input[++index]]
      if (beginsWithStarter(lead) && firstUnitOf(lead) !== wanted) return true
    }
    return false
  }

  const isPassed = (leads: Int32Array, first: number, index: number): boolean => {
    const lead = leads[input[index]]
    return lead !== 0 && firstUnitOf(lead) !== first
  }

  /** The index of the next unit in the window that may begin the pattern, or is not yet known. */
  const scan = (leads: Int32Array, pattern: string, index: number): number => {
    const first = codeAt(pattern, 0)
    for (; ; index = (index + 1) & Window.Mask) {
      // Four units a turn, since V8 does not unroll the loop.
      if (
        isPassed(leads, first, index) &&
        isPassed(leads, first, ++index) &&
        isPassed(leads, first, ++index) &&
        isPassed(leads, first, ++index)
      )
        continue
      if (leads[input[index]] === 0 || !isMismatch(leads, pattern, index)) return index
    }
  }

  const load = (text: TextLike, loaded: Loaded, start: number): void => {
    const size = Math.min(text.length - start, Window.Size)
    loaded.start = start
    loaded.end = start + size
    copyInto(input, cut(text, start, start + size))
    input[size] = Window.Sentinel
  }

  return (
    name: string,
    keyer: Keyer,
    pattern: string,
    text: TextLike,
    loaded: Loaded,
    index: number,
  ): number => {
    for (const { length } = text; index < length;) {
      if (index >= loaded.end) load(text, loaded, index)
      index = loaded.start + scan(keyer.leads, pattern, index - loaded.start)
      if (index === loaded.end) continue
      const codePoint = pointAt(text, index)
      const lead = leadOf(name, keyer, codePoint)
      if (lead === 0 || mayBegin(pattern, codePoint, lead)) return index
      index += widthOf(codePoint)
    }
    return -1
  }
}

let scanner: ReturnType<typeof createScanner> | undefined

/**
 * Gives the function that finds, from rising positions, the next code point whose key may begin the
 * pattern, or -1. It errs only toward "may". This is what lets a search skip nearly all of a text.
 */
export const candidateScanner = (): ReturnType<typeof createScanner> =>
  (scanner ??= createScanner())
