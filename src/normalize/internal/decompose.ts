import { isHigh, pointAt, pointBefore, widthOf } from '../../core/read/read.js'
import { fillWindow, inputWindow, Window } from '../../core/read/window.js'
import { createSink, drain, putPoint, type Sink, Sinks } from '../../core/write/sink.js'
import { valueAt } from '../../trie/valueAt.js'
import { classRanks } from '../tables/classRanks.js'
import { copyClean, copyMemo, expand, makeRoom, Memo, memorize, memoTag, slotOf } from './copy.js'
import { flagsOf, flagTable, keptFlags } from './flags.js'
import { Flag, type Form } from './form.js'
import { isSyllable, putJamo } from './hangul.js'
import { rankOf, reorder } from './reorder.js'

export const classifyDecomposed = (form: Form, codePoint: number): number => {
  if (isSyllable(codePoint)) return Flag.Syllable
  return form.mapping(codePoint) ? 0 : keptFlags(form, valueAt(classRanks, codePoint))
}

/** Stands for the last rank once marks may be out of order, and stays. */
const enum Rank {
  Disorder = 64,
}

const createKernel = () => {
  const flags = flagTable()
  const input = inputWindow()
  const memo = new Uint16Array(Memo.Size)

  /** Decomposes the window into the sink, given the rank that precedes it. Returns its last. */
  return (form: Form, end: number, sink: Sink, lastRank: number): number => {
    const { clean, known } = form
    let output = makeRoom(sink, end)
    let { length } = sink
    let disorder = lastRank & Rank.Disorder
    for (let index = 0; ;) {
      const count = copyClean(
        flags,
        clean,
        input,
        (index &= Window.Mask),
        output,
        (length &= Sinks.Mask),
      )
      if (count !== 0) lastRank = 0
      index += count
      length += count
      if (index === end) break

      let codePoint = input[index++]
      let value = flags[codePoint]
      if (!(value & (known | Flag.Syllable))) {
        if (isHigh(codePoint)) index += widthOf((codePoint = pointAt(input, index - 1))) - 1
        const slot = slotOf(clean, codePoint)
        if (memo[slot] === memoTag(clean, codePoint)) {
          length += copyMemo(memo, slot, output, length)
          lastRank = memo[slot + Memo.LastRank]
          continue
        }
        value = flagsOf(form, codePoint, flags)
      }

      if (value & Flag.Syllable) {
        length = putJamo(output, length, codePoint)
        lastRank = 0
      } else if (value & known) {
        const rank = value >> Flag.RankShift
        if (rank !== 0 && rank < lastRank) disorder = Rank.Disorder
        length = putPoint(output, length, codePoint)
        lastRank = rank
      } else {
        const units = output.subarray(length, (length = expand(form, codePoint, output, length)))
        lastRank = rankOf(form, pointBefore(output, length))
        if (rankOf(form, pointAt(units, 0))) disorder = Rank.Disorder
        else memorize(memo, clean, codePoint, units, lastRank)
        sink.length = length
        output = makeRoom(sink, end)
      }
    }
    sink.length = length
    return lastRank | disorder
  }
}

let kernel: ReturnType<typeof createKernel> | undefined

/** NFD and NFKD. */
export const decompose: Form['rewrite'] = (name, form, text) => {
  kernel ??= createKernel()
  const sink = createSink(name)
  let lastRank = 0
  for (let start = 0, size; start < text.length; start += size) {
    lastRank = kernel(form, (size = fillWindow(text, start)), sink, lastRank)
  }
  if (lastRank & Rank.Disorder) reorder(form, sink)
  return drain(text, sink)
}
