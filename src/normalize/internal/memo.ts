/**
 * Short decompositions that begin with a starter are kept in a direct-mapped cache. Neighbouring
 * code points get different slots, so the letters of a script never evict each other.
 */
export const enum Memo {
  Tag,
  Length,
  LastRank,
  /** The bits of the composing forms that are known not to keep this code point. */
  Replaced,
  Units,
  MostUnits = 4,
  SlotSize = Units + MostUnits,
  SlotBits = 11,
  /** Keeps the two decomposing forms apart. */
  FormOffset = 400,
}

let memo: Uint16Array | undefined

export const memoTable = (): Uint16Array =>
  (memo ||= new Uint16Array(Memo.SlotSize << Memo.SlotBits))

/** `yesStarter` is the bit of a decomposing form. */
export const slotOf = (yesStarter: number, codePoint: number): number =>
  ((codePoint + (yesStarter & 3) * Memo.FormOffset) & ((1 << Memo.SlotBits) - 1)) * Memo.SlotSize

export const memoTag = (yesStarter: number, codePoint: number): number =>
  ((codePoint >> Memo.SlotBits) << 2) | yesStarter
