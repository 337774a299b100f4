import { resultFor } from '../../core/read/order.js'
import { isHigh, like, Plane, pointAt, pointBefore, widthOf } from '../../core/read/read.js'
import { fillWindow, inputWindow, Window } from '../../core/read/window.js'
import type { Like, TextLike } from '../../core/types.js'
import { createSink, drain, putPoint, type Sink, Sinks } from '../../core/write/sink.js'
import { copyClean, copyMemo, expand, makeRoom, Memo, memorize, memoTag, slotOf } from './copy.js'
import { decompose } from './decompose.js'
import { flagsOf, flagTable } from './flags.js'
import { Flag, type Form } from './form.js'
import { Hangul, isSyllable } from './hangul.js'
import { composePair, Pairs } from './pairs.js'

/** What one pass of composition has found. */
const enum Verdict {
  Unchanged,
  Changed,
  /** Marks may be out of order, or a replacement has some. The text has to be decomposed first. */
  Tangled,
}

interface Pass {
  readonly sink: Sink
  verdict: Verdict
  lastRank: number
  /** Where in the sink the marks after the last starter begin. */
  marksIndex: number
}

const createKernel = () => {
  const flags = flagTable()
  const input = inputWindow()
  const memo = new Uint16Array(Memo.Size)
  const pairs = new Int32Array(Pairs.Size)

  /** Composes the window as it copies it to the sink. Returns the verdict so far. */
  return (form: Form, end: number, pass: Pass): Verdict => {
    const { clean, known } = form
    const { sink } = pass
    let output = makeRoom(sink, end)
    let { length } = sink
    let { lastRank, marksIndex } = pass
    for (let index = 0; ;) {
      let codePoint = input[(index &= Window.Mask)]
      let value = flags[codePoint]
      if (value & clean) {
        const count = copyClean(flags, clean, input, index, output, (length &= Sinks.Mask))
        value = flags[(codePoint = input[(index += count)])]
        marksIndex = length += count
        lastRank = 0
      }
      if (index++ === end) break

      if (!(value & known)) {
        if (isHigh(codePoint)) index += widthOf((codePoint = pointAt(input, index - 1))) - 1
        const slot = slotOf(clean, codePoint)
        const isCached = memo[slot] === memoTag(clean, codePoint)
        if (isCached || !((value = flagsOf(form, codePoint, flags)) & known)) {
          if (isCached) length += copyMemo(memo, slot, output, length)
          else {
            sink.length = length = replace(form, memo, codePoint, output, length)
            if (length < 0) return Verdict.Tangled
            output = makeRoom(sink, end)
          }
          marksIndex = length
          lastRank = 0
          pass.verdict = Verdict.Changed
          continue
        }
      }

      // Korean is jamo throughout, so it gets a shorter way that takes a syllable in one turn.
      if (value & Flag.Second && codePoint >> 8 === Hangul.LBase >> 8 && length > 0) {
        let syllable = output[length - 1]
        const leading = (syllable - Hangul.LBase) >>> 0
        if (codePoint < Hangul.TBase && leading < Hangul.LCount) {
          syllable =
            Hangul.SBase + (leading * Hangul.VCount + codePoint - Hangul.VBase) * Hangul.TCount
          const trailing = (input[index] - Hangul.TBase) | 0
          if (trailing > 0 && trailing < Hangul.TCount) {
            syllable += trailing
            index++
          }
        } else if (
          codePoint > Hangul.TBase &&
          isSyllable(syllable) &&
          (syllable - Hangul.SBase) % Hangul.TCount === 0
        ) {
          syllable += codePoint - Hangul.TBase
        } else syllable = 0
        if (syllable !== 0) {
          output[length - 1] = syllable
          pass.verdict = Verdict.Changed
          continue
        }
      }

      const rank = value & clean ? 0 : value >> Flag.RankShift
      if (rank !== 0 && rank < lastRank) return Verdict.Tangled
      if (value & Flag.Second && (lastRank === 0 || rank > lastRank) && marksIndex > 0) {
        let starter = output[marksIndex - 1]
        let inside = flags[starter]
        if (!(inside & known))
          inside = flagsOf(form, (starter = pointBefore(output, marksIndex)), flags)
        // A mark that sorts before one inside the starter may have the first claim on its base.
        if (rank !== 0 && rank < inside >> Flag.RankShift) return Verdict.Tangled
        const composite = composePair(pairs, starter, codePoint)
        if (composite !== 0) {
          if (composite < Plane.Astral) output[marksIndex - 1] = composite
          else putPoint(output, marksIndex - 2, composite)
          pass.verdict = Verdict.Changed
          continue
        }
      }
      length = putPoint(output, length, codePoint)
      lastRank = rank
      if (rank === 0) marksIndex = length
    }
    sink.length = length
    pass.lastRank = lastRank
    pass.marksIndex = marksIndex
    return pass.verdict
  }
}

/** Writes a decomposition and returns the new length; or -1, unless all of it is clean. */
const replace = (
  form: Form,
  memo: Uint16Array,
  codePoint: number,
  output: Uint16Array,
  length: number,
): number => {
  const units = output.subarray(length, (length = expand(form, codePoint, output, length)))
  for (let index = 0, part; index < units.length; index += widthOf(part)) {
    if (!(flagsOf(form, (part = pointAt(units, index))) & form.clean)) return -1
  }
  memorize(memo, form.clean, codePoint, units, 0)
  return length
}

let kernel: ReturnType<typeof createKernel> | undefined

/** One pass is enough for nearly all text, and always for decomposed text. */
const composeOnce = (name: string, form: Form, text: TextLike): Pass => {
  kernel ??= createKernel()
  const pass: Pass = {
    sink: createSink(name),
    verdict: Verdict.Unchanged,
    lastRank: 0,
    marksIndex: 0,
  }
  for (
    let start = 0, size;
    start < text.length && pass.verdict !== Verdict.Tangled;
    start += size
  ) {
    pass.verdict = kernel(form, (size = fillWindow(text, start)), pass)
  }
  return pass
}

/** NFC and NFKC, given the form that each starts from. */
export const compose = <T extends TextLike>(
  name: string,
  form: Form,
  decomposed: Form,
  text: T,
): Like<T> => {
  const { verdict, sink } = composeOnce(name, form, text)
  if (verdict === Verdict.Unchanged) return like(text)
  if (verdict === Verdict.Changed) return drain(text, sink)
  const parts = decompose(name, decomposed, text)
  return resultFor(text, drain(text, composeOnce(name, form, parts).sink))
}
