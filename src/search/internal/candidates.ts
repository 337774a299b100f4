import { codeAt, cut, pointAt, widthOf } from '../../core/read/read.js'
import { Window } from '../../core/read/window.js'
import type { TextLike } from '../../core/types.js'
import { copyInto } from '../../core/write/convert.js'
import { type Keyer, Keys } from './keys.js'

const enum Peek {
  /** How many units of a candidate are compared before it goes to the full search. */
  Most = 4,
}

// A closure, as a kernel is. It has a window of its own, since making a key uses the shared one.
const createScanner = () => {
  const input = new Uint16Array(Window.Size + Window.Slack)

  /** Whether the units from `index` surely do not spell the pattern, whose first unit they have. */
  const isMismatch = (leads: Int32Array, pattern: string, index: number): boolean => {
    const end = Math.min(pattern.length, Peek.Most)
    for (let place = 1; place < end && leads[input[index + place - 1]] & Keys.Simple; place++) {
      const lead = leads[input[index + place]]
      if (lead & Keys.Starter && (lead & Keys.UnitMask) !== codeAt(pattern, place)) return true
    }
    return false
  }

  /** The index of the next unit in the window that may begin the pattern, or is not yet known. */
  const scan = (leads: Int32Array, pattern: string, index: number): number => {
    const first = codeAt(pattern, 0)
    for (let lead; ; index = (index + 1) & Window.Mask) {
      if (
        (lead = leads[input[index]]) !== 0 &&
        (lead & Keys.UnitMask) !== first &&
        (lead = leads[input[++index]]) !== 0 &&
        (lead & Keys.UnitMask) !== first &&
        (lead = leads[input[++index]]) !== 0 &&
        (lead & Keys.UnitMask) !== first &&
        (lead = leads[input[++index]]) !== 0 &&
        (lead & Keys.UnitMask) !== first
      ) {
        continue
      }
      if (lead === 0 || !isMismatch(leads, pattern, index)) return index
    }
  }

  return { input, scan }
}

let scanner: ReturnType<typeof createScanner> | undefined

/**
 * Gives the function that finds, from rising positions, the next code point whose key may begin the
 * pattern, or -1. It errs only toward "may". This is what lets a search skip nearly all of a text.
 */
export const candidatesIn = (
  name: string,
  { leads, learnLead }: Keyer,
  pattern: string,
  text: TextLike,
) => {
  const { input, scan } = (scanner ??= createScanner())
  const { length } = text
  let start = 0
  let end = 0
  return (index: number): number => {
    while (index < length) {
      if (index >= end) {
        end = Math.min((start = index) + Window.Size, length)
        copyInto(input, cut(text, start, end))[end - start] = Window.Sentinel
      }
      index = start + scan(leads, pattern, index - start)
      if (index === end) continue
      const codePoint = pointAt(text, index)
      const lead = (codePoint < Keys.Size && leads[codePoint]) || learnLead(name, codePoint)
      if (lead === 0 || (lead & Keys.UnitMask) === codeAt(pattern, 0)) return index
      index += widthOf(codePoint)
    }
    return -1
  }
}
