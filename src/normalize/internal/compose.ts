import { isHigh, isLow, widthOf } from '../../core/read/read.js'
import { pointEndingAt, pointIn } from '../../core/read/window.js'
import { putPoint } from '../../core/write/sink.js'
import { sharedCopier } from './copy.js'
import { flagsIn, isInOrder, pairFlags, rankIn } from './flags.js'
import { Flag, type Form, type Kernel, type Mappings } from './form.js'
import {
  composeJamo,
  Hangul,
  isJamo,
  isLeading,
  isTrailing,
  isVowel,
  syllableOf,
} from '../door/hangul.js'
import { Memo, memoTable, memoTag, slotOf } from './memo.js'
import { composePair, Pair, Pairs } from './pairs.js'
import { Ranked, rankOfPoint } from './segment.js'

const createKernel = (): Kernel => {
  const { flags, input, output, state, copyStarters, copyPairs, putBeforeLast, resolve } =
    sharedCopier()
  const memo = memoTable()
  const pairs = new Int32Array(Pairs.Size)

  const compose = (first: number, second: number): number =>
    isJamo(second) ? composeJamo(first, second) : composePair(pairs, first, second)

  /** A mark between them blocks a code point from the starter, unless its class is lower. */
  const isBlocked = (lastRank: number, rank: number): boolean => lastRank !== 0 && lastRank >= rank

  /**
   * Composes a code point into the starter that ends at an index of the output. Gives the
   * composite, or a `Pair`.
   */
  const composeInto = (starterEnd: number, second: number): number => {
    const composite = compose(pointEndingAt(output, starterEnd), second)
    if (composite > 0) {
      putPoint(output, starterEnd - widthOf(composite), composite)
      state.isChanged = true
    }
    return composite
  }

  /** Where the last starter ends in the output, and the rank of what was written last. */
  let starterEnd = 0
  let lastRank = 0

  /** After a starter, or before a boundary. */
  const beginSegment = (): void => {
    starterEnd = state.written
    lastRank = 0
  }

  /**
   * The fast path: runs of yes-starters, and other code points of one code unit that are in order.
   * It is `putOccurring` over again in local variables, for text full of marks, such as Tamil.
   */
  const takeUnits = (form: Form): void => {
    const { yesStarter, occurs } = form
    let index = state.read | 0
    let length = state.written | 0
    let starter = starterEnd | 0
    let last = lastRank | 0
    for (; ; index++) {
      if (flags[input[index]] & yesStarter) {
        const count = copyStarters(form, index, length)
        index += count
        length += count
        starter = length
        last = 0
      }
      const unit = input[index]
      const value = flags[unit]
      const rank = rankIn(value)
      if (!(value & occurs) || isJamo(unit)) break
      if (!isInOrder(last, rank)) {
        if (value & Flag.CombinesBackward || !putBeforeLast(unit, length)) break
        length++
        continue
      }
      if (value & Flag.CombinesBackward && starter > 0 && !isBlocked(last, rank)) {
        const composite = isLow(output[starter - 1])
          ? Pair.NeedsReordering
          : composePair(pairs, output[starter - 1], unit)
        if (composite === Pair.NeedsReordering) break
        if (composite !== Pair.None) {
          output[starter - 1] = composite
          state.isChanged = true
          continue
        }
      }
      output[length++] = unit
      last = rank
      if (rank === 0) starter = length
    }
    state.read = index
    state.written = length
    starterEnd = starter
    lastRank = last
  }

  /** Korean is jamo throughout, so it is taken a syllable at a turn, from the L before this V. */
  const takeSyllables = (): boolean => {
    let index = state.read - 1
    let length = state.written - 1
    for (; isLeading(input[index]) && isVowel(input[index + 1]); length++) {
      const trailing = isTrailing(input[index + 2]) ? input[index + 2] - Hangul.TBase : 0
      output[length] = syllableOf(input[index], input[index + 1]) + trailing
      index += trailing ? 3 : 2
    }
    if (index < state.read) return false
    state.read = index
    state.written = length
    beginSegment()
    state.isChanged = true
    return true
  }

  /** Composes or writes a code point that the form has. Says if that could be done on the spot. */
  const putOccurring = (codePoint: number, value: number): boolean => {
    const rank = rankIn(value)
    if (!isInOrder(lastRank, rank)) return false
    const mayCompose = value & Flag.CombinesBackward && starterEnd > 0 && !isBlocked(lastRank, rank)
    const outcome = mayCompose ? composeInto(starterEnd, codePoint) : Pair.None
    if (outcome === Pair.NeedsReordering) return false
    if (outcome !== Pair.None) return true
    state.written = putPoint(output, state.written, codePoint)
    lastRank = rank
    if (rank === 0) starterEnd = state.written
    return true
  }

  /** Takes a run of surrogate pairs. Says if that could be done on the spot. */
  const takePairs = (form: Form, end: number): boolean => {
    do {
      if (copyPairs(form, end)) beginSegment()
      if (state.read === end || !isHigh(input[state.read])) break
      if (!takePoint(form)) return false
    } while (state.read < end)
    return true
  }

  /** Puts a decomposition from the memo, if it begins a segment and needs no ordering. */
  const putMemo = (form: Form, slot: number): boolean => {
    const { written } = state
    const first = slot + Memo.Units
    for (let place = first; place < first + memo[slot + Memo.Length]; place++) {
      const value = flags[memo[place]]
      if (
        value & (place === first ? form.yesStarter : form.occurs) &&
        putOccurring(memo[place], value)
      )
        continue
      state.written = written
      return false
    }
    state.isChanged = true
    return true
  }

  /** Puts a pair, or a code point that is new to the form or that it replaces. */
  const putOther = (form: Form, codePoint: number): boolean => {
    const { yesStarter } = form.decomposed as Mappings
    const slot = slotOf(yesStarter, codePoint)
    const isInMemo = memo[slot] === memoTag(yesStarter, codePoint)
    if (isInMemo && memo[slot + Memo.Replaced] & form.yesStarter) return putMemo(form, slot)
    const value = flagsIn(flags, form, codePoint)
    if (value & form.occurs) return putOccurring(codePoint, value)
    if (isInMemo) memo[slot + Memo.Replaced] |= form.yesStarter
    return false
  }

  /** Takes the next code point. Says if that could be done on the spot. */
  const takePoint = (form: Form): boolean => {
    const codePoint = pointIn(input, state.read)
    const value =
      flags[input[state.read]] || pairFlags(flags, input[state.read], input[state.read + 1])
    const isTaken = value & form.occurs ? putOccurring(codePoint, value) : putOther(form, codePoint)
    if (isTaken) state.read += widthOf(codePoint)
    return isTaken
  }

  const rewrite: Kernel['rewrite'] = (form, start, end) => {
    state.read = start
    state.written = starterEnd = lastRank = 0
    state.isChanged = false
    for (;;) {
      takeUnits(form)
      if (state.read === end) return

      const unit = input[state.read]
      if (isVowel(unit) && state.read > start && takeSyllables()) continue
      if (isHigh(unit) ? takePairs(form, end) : takePoint(form)) continue
      if (!resolve(form, end)) return
      beginSegment()
    }
  }

  /** The canonical composition algorithm. */
  const finish: Kernel['finish'] = (form, points, count) => {
    let length = 0
    for (let place = 0, starter = -1; place < count; place++) {
      const codePoint = points[place] & Ranked.Mask
      const rank = rankOfPoint(points[place])
      const mayCompose =
        starter >= 0 &&
        !isBlocked(rankOfPoint(points[length - 1]), rank) &&
        flagsIn(flags, form, codePoint) & Flag.CombinesBackward
      const composite = mayCompose ? compose(points[starter], codePoint) : Pair.None
      if (composite > 0) points[starter] = composite
      else {
        if (rank === 0) starter = length
        points[length++] = points[place]
      }
    }
    return length
  }

  return { rewrite, finish }
}

let kernel: Kernel | undefined

/** The kernel of NFC and NFKC. */
export const composer = (): Kernel => (kernel ||= createKernel())
