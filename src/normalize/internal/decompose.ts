import { widthOf } from '../../core/read/read.js'
import { pointIn } from '../../core/read/window.js'
import { putPoint } from '../../core/write/sink.js'
import { sharedCopier } from './copy.js'
import { flagsIn, isInOrder, rankIn } from './flags.js'
import { Flag, type Form, type Kernel } from './form.js'
import { isSyllable, putJamo } from '../door/hangul.js'
import { Memo, memoTable, memoTag, slotOf } from './memo.js'

const createKernel = (): Kernel => {
  const { flags, input, output, state, copyStarters, copyPairs, putBeforeLast, resolve } =
    sharedCopier()
  const memo = memoTable()

  /** Writes a slot's units, and gives the index after those that count. */
  const putMemo = (slot: number, length: number): number => {
    output[length] = memo[slot + Memo.Units]
    output[length + 1] = memo[slot + (Memo.Units + 1)]
    output[length + 2] = memo[slot + (Memo.Units + 2)]
    output[length + 3] = memo[slot + (Memo.Units + 3)]
    state.isChanged = true
    return length + memo[slot + Memo.Length]
  }

  /** The rank of what was written last. */
  let lastRank = 0

  /**
   * The fast path: runs of yes-starters, marks, syllables, and units whose decomposition the memo
   * has.
   */
  const takeUnits = (form: Form): void => {
    const { yesStarter, occurs } = form
    let index = state.read | 0
    let length = state.written | 0
    let last = lastRank | 0
    for (; ; index++) {
      if (flags[input[index]] & yesStarter) {
        const count = copyStarters(form, index, length)
        index += count
        length += count
        last = 0
      }
      const unit = input[index]
      const value = flags[unit]
      const slot = slotOf(yesStarter, unit)
      if (value & occurs) {
        const rank = rankIn(value)
        if (rank < last && !putBeforeLast(unit, length)) break
        if (rank >= last) {
          output[length] = unit
          last = rank
        }
        length++
      } else if (value & Flag.StarterFirst && isSyllable(unit)) {
        length = putJamo(output, length, unit)
        state.isChanged = true
        last = 0
      } else if (memo[slot] === memoTag(yesStarter, unit)) {
        length = putMemo(slot, length)
        last = memo[slot + Memo.LastRank]
      } else break
    }
    state.read = index
    state.written = length
    lastRank = last
  }

  /** Takes a pair, or something new. Says if that could be done on the spot. */
  const takePoint = (form: Form): boolean => {
    const codePoint = pointIn(input, state.read)
    const slot = slotOf(form.yesStarter, codePoint)
    if (memo[slot] === memoTag(form.yesStarter, codePoint)) {
      state.written = putMemo(slot, state.written)
      lastRank = memo[slot + Memo.LastRank]
    } else {
      const value = flagsIn(flags, form, codePoint)
      if (!(value & form.occurs) || !isInOrder(lastRank, rankIn(value))) return false
      state.written = putPoint(output, state.written, codePoint)
      lastRank = rankIn(value)
    }
    state.read += widthOf(codePoint)
    return true
  }

  const rewrite: Kernel['rewrite'] = (form, start, end) => {
    state.read = start
    state.written = lastRank = 0
    state.isChanged = false
    for (;;) {
      takeUnits(form)
      if (copyPairs(form, end)) lastRank = 0
      else if (state.read === end) return
      else if (!takePoint(form)) {
        if (!resolve(form, end)) return
        lastRank = 0
      }
    }
  }

  return { rewrite, finish: (_form, _points, count) => count }
}

let kernel: Kernel | undefined

/** The kernel of NFD and NFKD. */
export const decomposer = (): Kernel => (kernel ||= createKernel())
