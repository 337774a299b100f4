// What the two rewriting kernels share: copying clean runs, and copying decompositions.
import { pointAt, widthOf } from '../../core/read/read.js'
import { Window } from '../../core/read/window.js'
import { putPoint, reserve, type Sink } from '../../core/write/sink.js'
import { Flag, type Form } from './form.js'

/** Copies clean units, and returns how many there were. It also writes the unit that follows. */
export const copyClean = (
  flags: Uint16Array,
  clean: number,
  input: Uint16Array,
  from: number,
  output: Uint16Array,
  to: number,
): number => {
  for (let count = 0; ; count = (count + 4) & Window.Mask) {
    const index = from + count
    const length = to + count
    if (!(flags[(output[length] = input[index])] & clean)) return count
    if (!(flags[(output[length + 1] = input[index + 1])] & clean)) return count + 1
    if (!(flags[(output[length + 2] = input[index + 2])] & clean)) return count + 2
    if (!(flags[(output[length + 3] = input[index + 3])] & clean)) return count + 3
  }
}

/** Writes the full decomposition of a code point other than a syllable; returns the new length. */
export const expand = (
  form: Form,
  codePoint: number,
  output: Uint16Array,
  length: number,
): number => {
  const mapping = form.mapping(codePoint)
  if (!mapping) return putPoint(output, length, codePoint)
  for (let index = 0; index < mapping.length; index += widthOf(codePoint)) {
    length = expand(form, (codePoint = pointAt(mapping, index)), output, length)
  }
  return length
}

/**
 * Short decompositions are kept in a direct-mapped cache. Neighbouring code points get different
 * slots, so the letters of a script never evict each other.
 */
export const enum Memo {
  Tag,
  Length,
  LastRank,
  Units,
  MostUnits = 4,
  SlotSize = Units + MostUnits,
  SlotBits = 11,
  Size = SlotSize << SlotBits,
  /** Keeps the two forms of a kernel apart. */
  FormOffset = 400,
  /** The longest decomposition, that of U+FDFA. */
  Longest = 18,
}

/** Room for the rest of a window, if all of it comes from the cache but for one code point. */
export const makeRoom = (sink: Sink, end: number): Uint16Array =>
  reserve(sink, Memo.MostUnits * end + Memo.Longest)

export const slotOf = (clean: number, codePoint: number): number =>
  ((codePoint + (clean & 15) * Memo.FormOffset) & ((1 << Memo.SlotBits) - 1)) * Memo.SlotSize

export const memoTag = (clean: number, codePoint: number): number =>
  ((codePoint >> Memo.SlotBits) << Flag.KeptShift) | clean

export const memorize = (
  memo: Uint16Array,
  clean: number,
  codePoint: number,
  units: Uint16Array,
  lastRank: number,
): void => {
  if (units.length > Memo.MostUnits) return
  memo.set([memoTag(clean, codePoint), units.length, lastRank, ...units], slotOf(clean, codePoint))
}

/** Writes a slot's units, and returns how many of them count. */
export const copyMemo = (
  memo: Uint16Array,
  slot: number,
  output: Uint16Array,
  length: number,
): number => {
  output[length] = memo[slot + Memo.Units]
  output[length + 1] = memo[slot + (Memo.Units + 1)]
  output[length + 2] = memo[slot + (Memo.Units + 2)]
  output[length + 3] = memo[slot + (Memo.Units + 3)]
  return memo[slot + Memo.Length]
}
