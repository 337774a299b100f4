import { checkText } from '../../core/check/checks.js'
import { type Step, walk } from '../../core/read/pieces.js'
import { codeAt, unitAt } from '../../core/read/read.js'
import type { TextLike } from '../../core/types.js'
import { checkedString } from '../../core/write/convert.js'
import { graphemeStep } from '../../segment/internal/graphemeMachine.js'
import { boundaryNear } from '../../segment/internal/graphemeStart.js'
import type { FindOptions, TextRange } from '../types.js'
import { advance, bordersOf } from './automaton.js'
import { candidatesIn } from './candidates.js'
import { keyerFor, Keys } from './keys.js'

/**
 * Prepares a search for up to `most` matches. Keys of graphemes stream through one matcher, so the
 * time is linear however many near misses there are. A match of keys counts only if it begins with
 * the first unit of one grapheme's key and ends with the last of another's.
 */
export const rangeFinder = (name: string, needle: TextLike, options: FindOptions, most: number) => {
  const sought = checkedString(name, needle)
  const keyer = keyerFor(name, options)
  const { leads, keyOf } = keyer
  const stepGrapheme = graphemeStep()
  const step: Step = (text, start, length) =>
    unitAt(text, start) === 0x0d ? start + 1 : stepGrapheme(text, start, length)

  const pattern = Array.from(
    walk(sought, step, (text, start, end) => keyOf(name, text, start, end)),
  ).join('')
  const size = pattern.length
  const borders = bordersOf(pattern)
  /** A ring: for each of the last units of key, the start of the grapheme that it begins, or -1. */
  const origins = new Int32Array(size)

  return (text: TextLike): TextRange[] => {
    const { length } = checkText(name, text)
    const ranges: TextRange[] = []
    const nextCandidate = candidatesIn(name, keyer, pattern, text)
    let candidate = -1
    let matched = 0
    let slot = 0
    for (let start = 0, end; size > 0 && start < length && ranges.length < most; start = end) {
      if (matched === 0 && start > candidate) {
        if ((candidate = nextCandidate(start)) < 0) break
        start = boundaryNear(text, candidate, start)
      }
      end = step(text, start, length)
      const lead = end === start + 1 ? leads[unitAt(text, start)] : 0
      const key = lead & Keys.Simple ? undefined : keyOf(name, text, start, end)
      for (let place = 0, count = key === undefined ? 1 : key.length; place < count; place++) {
        origins[slot] = place === 0 ? start : -1
        if (++slot === size) slot = 0
        matched = advance(
          pattern,
          borders,
          matched,
          key === undefined ? lead & Keys.UnitMask : codeAt(key, place),
        )
        if (matched < size) continue
        const isWhole = place === count - 1 && origins[slot] >= 0
        if (isWhole) ranges.push({ start: origins[slot], end })
        matched = isWhole ? 0 : borders[size - 1]
      }
    }
    return ranges
  }
}
