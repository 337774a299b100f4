// Normalizes a string without converting it. The quick check runs on the string itself, and the
// result is made of slices of it, with replacements between them. This serves short strings, and
// long ones where there is no Buffer. What a segment becomes is left to the kernels, and cached.

import { checkLength } from '../../core/check/checks.js'
import { isLow } from '../../core/read/read.js'
import { nextBoundary } from './boundaries.js'
import { flagTable } from './flags.js'
import { type Form, Shift } from './form.js'
import { normalizeWindows } from './windows.js'

const enum Cache {
  SlotBits = 12,
  /** A letter with two marks, or three jamo. */
  LongestSegment = 3,
}

const enum Script {
  /** The letters in `commonRun`, which are Latin, Greek and Cyrillic, lie below this code point. */
  EndOfEuropean = 0x500,
}

/** Lengths in code units. */
const enum Span {
  /** How much `skipRun` must pass to pay for its call. */
  Run = 24,
  /** How far the plain loop goes before the next `skipRun`: after one that paid, or did not. */
  Resume = 8,
  Pause = 256,
  /** How much is converted where the changes are too dense to splice, as in Korean. */
  Converted = 1024,
  /** How long a rope may grow before it is flattened, which lets go of its many small parts. */
  Rope = 0x4000,
}

/** Each is the number of code units that could be converted in the same time. */
const enum Cost {
  Splice = 6,
  LongSegment = 30,
  /** What it takes to begin converting, and so how far splicing may fall behind. */
  Conversion = 48,
}

// A closure, so that its arrays are constants to the compiler.
const createSplicer = () => {
  const flags = flagTable()
  // SpiderMonkey compiles these two inline, but makes a real call for `slice`.
  const { charCodeAt, substring } = String.prototype

  /** Where `skipRun` is next worth a try. */
  let retryAt = 0

  /** Passes blocks of four in which all is "yes" and no two marks meet. */
  const skipBlocks = (
    yesStarter: number,
    string: string,
    start: number,
    length: number,
  ): number => {
    let index = start | 0
    for (let before = yesStarter | 0; index + 4 < length; index += 4) {
      const a = flags[charCodeAt.call(string, index)]
      const b = flags[charCodeAt.call(string, index + 1)]
      const c = flags[charCodeAt.call(string, index + 2)]
      const d = flags[charCodeAt.call(string, index + 3)]
      const yes = (a & b & c & d) >> Shift.Yes
      if (!(yes & (before | a) & (a | b) & (b | c) & (c | d) & yesStarter)) break
      before = d
    }
    return index
  }

  /** Passes a long run the quickest way for its script. Gives the index of its last code unit. */
  const skipRun = (form: Form, string: string, start: number, length: number): number => {
    const { commonRun } = form
    commonRun.lastIndex = start
    const end =
      charCodeAt.call(string, start) < Script.EndOfEuropean && commonRun.test(string)
        ? commonRun.lastIndex
        : skipBlocks(form.yesStarter, string, start, length)
    retryAt = end + (end - start < Span.Run ? Span.Pause : Span.Resume)
    return end > start ? end - 1 : start
  }

  /**
   * The quick check: the index of the next code unit that may change, or of a mark after a mark.
   */
  const nextSpot = (form: Form, string: string, start: number, size: number): number => {
    const yesStarter = form.yesStarter | 0
    const length = size | 0
    let index = start | 0
    if (index === 0) retryAt = length > Span.Run ? 0 : length
    while (index < length) {
      if (index >= retryAt) index = skipRun(form, string, index, length) | 0
      const end = retryAt < length ? retryAt | 0 : length
      for (let before = yesStarter; index < end; index++) {
        const value = flags[charCodeAt.call(string, index)]
        // One test for both, since a branch on where the marks stand would be mispredicted.
        if (!((value >> Shift.Yes) & (before | value) & yesStarter)) return index
        before = value
      }
      // The last code unit is read again, since it may be the first of two marks.
      if (index < length) retryAt = --index
    }
    return length
  }

  /** What a part of a string becomes, or an empty string if it stays. */
  const changeOf = (name: string, form: Form, part: string): string => {
    const result = normalizeWindows(name, form, part)
    return result === part ? '' : result
  }

  /** A slot has two keys: the segment's first two code units, and its third with the form. */
  const keys = new Int32Array(2 << Cache.SlotBits)
  const changes = Array<string>(1 << Cache.SlotBits).fill('')

  /** `changeOf` for a segment of a few code units. */
  const cachedChange = (name: string, form: Form, string: string, start: number, end: number) => {
    const second = start + 1 < end ? charCodeAt.call(string, start + 1) : 0
    const third = start + 2 < end ? charCodeAt.call(string, start + 2) : 0
    const head = charCodeAt.call(string, start) | (second << 16)
    const tail = (third << 4) | form.yesStarter
    const slot = Math.imul(head ^ (tail << 8), 0x9e3779b1) >>> (32 - Cache.SlotBits)
    if (keys[2 * slot] !== head || keys[2 * slot + 1] !== tail) {
      changes[slot] = changeOf(name, form, substring.call(string, start, end))
      keys[2 * slot] = head
      keys[2 * slot + 1] = tail
    }
    return changes[slot]
  }

  /** Normalizes a string, given the first spot at which its quick check stops. */
  const spliceFrom = (name: string, form: Form, string: string, spot: number, size: number) => {
    const boundary = form.boundary | 0
    const length = size | 0
    let flat = ''
    let rope = ''
    let read = 0
    let debt = 0
    for (let end = 0; spot < length; spot = nextSpot(form, string, end, length)) {
      // The segment around the spot. A low surrogate has the flags of a boundary, but is none.
      let start = spot | 0
      while (start > end && !(flags[charCodeAt.call(string, start)] & boundary)) start--
      debt = Math.max(debt - (start - end), 0)
      for (end = spot + 1; end < length; end++) {
        const unit = charCodeAt.call(string, end)
        if (flags[unit] & boundary && !isLow(unit)) break
      }

      debt += end - start > Cache.LongestSegment ? Cost.LongSegment : Cost.Splice
      if (debt > Cost.Conversion && length - end > Cost.Conversion) {
        end = nextBoundary(form, string, end + Span.Converted) | 0
        debt = Cost.LongSegment
      }
      const change =
        end - start > Cache.LongestSegment
          ? changeOf(name, form, substring.call(string, start, end))
          : cachedChange(name, form, string, start, end)
      if (change === '') continue

      checkLength(name, flat.length + rope.length + (start - read) + change.length + (length - end))
      rope = rope + substring.call(string, read, start) + change
      read = end
      if (rope.length < Span.Rope) continue
      // An engine flattens a rope to slice it.
      flat += ` ${rope}`.slice(1)
      rope = ''
    }
    return read > 0 ? flat + rope + substring.call(string, read) : string
  }

  return { nextSpot, spliceFrom }
}

let splicer: ReturnType<typeof createSplicer> | undefined

export const sharedSplicer = (): ReturnType<typeof createSplicer> => (splicer ||= createSplicer())
