import { isSurrogate, widthOf } from '../../core/read/read.js'
import { pointIn } from '../../core/read/window.js'
import { putPoint } from '../../core/write/sink.js'
import { sharedCopier } from './copy.js'
import { flagsIn, isInOrder, rankIn } from './flags.js'
import { Flag, type Form, type Kernel } from './form.js'
import { putJamo } from './hangul.js'
import { Memo, memoTable, memoTag, slotOf } from './memo.js'

const createKernel = (): Kernel => {
  const { flags, input, output, state, copyClean, copyPairs, resolve } = sharedCopier()
  const memo = memoTable()

  /** Writes a slot's units, and gives the index after those that count. */
  const putMemo = (slot: number, length: number): number => {
    output[length] = memo[slot + Memo.Units]
    output[length + 1] = memo[slot + (Memo.Units + 1)]
    output[length + 2] = memo[slot + (Memo.Units + 2)]
    output[length + 3] = memo[slot + (Memo.Units + 3)]
    return length + memo[slot + Memo.Length]
  }

  /** The rank of what was written last. */
  let lastRank = 0

  /** Puts a mark before the last, if that is the only one after its starter, as in Vietnamese ê + ◌̣. */
  const putBeforeLast = (mark: number, length: number): boolean => {
    const base = length > 1 ? output[length - 2] : 0
    if (rankIn(flags[base]) !== 0 || isSurrogate(base)) return false
    output[length] = output[length - 1]
    output[length - 1] = mark
    return true
  }

  /** The fast path: clean runs, marks, syllables, and units whose decomposition the memo has. */
  const takeUnits = (form: Form): void => {
    const { clean, known } = form
    let { read: index, written: length } = state
    let last = lastRank
    for (; ; index++) {
      if (flags[input[index]] & clean) {
        const count = copyClean(form, index, length)
        index += count
        length += count
        last = 0
      }
      const unit = input[index]
      const value = flags[unit]
      const slot = slotOf(clean, unit)
      if (value & known) {
        const rank = rankIn(value)
        if (rank < last && !putBeforeLast(unit, length)) break
        if (rank >= last) {
          output[length] = unit
          last = rank
        }
        length++
      } else if (value & Flag.Syllable) {
        length = putJamo(output, length, unit)
        last = 0
      } else if (memo[slot] === memoTag(clean, unit)) {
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
    const slot = slotOf(form.clean, codePoint)
    if (memo[slot] === memoTag(form.clean, codePoint)) {
      state.written = putMemo(slot, state.written)
      lastRank = memo[slot + Memo.LastRank]
    } else {
      const value = flagsIn(flags, form, codePoint)
      if (!(value & form.known) || !isInOrder(lastRank, rankIn(value))) return false
      state.written = putPoint(output, state.written, codePoint)
      lastRank = rankIn(value)
    }
    state.read += widthOf(codePoint)
    return true
  }

  const rewrite: Kernel['rewrite'] = (form, start, end) => {
    state.read = start
    state.written = lastRank = 0
    // The quick check of a decomposing form never says "maybe".
    state.isChanged = true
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
