import { isSurrogate, Plane } from '../../core/read/read.js'
import { Flag, type Form } from './form.js'

/** Astral code points share a direct-mapped cache, and `tags` says whose flags a slot holds. */
const enum Astral {
  SlotBits = 10,
  Slots = 1 << SlotBits,
  Tags = Plane.Astral + Slots,
}

let table: Uint16Array | undefined

/**
 * The flags of each code unit, filled in as they are met, and after them the astral slots and
 * their tags. An entry that is still 0 fails every fast test, and so comes to `flagsOf`.
 * Surrogates stay 0.
 */
export const flagTable = (): Uint16Array => (table ??= new Uint16Array(Astral.Tags + Astral.Slots))

/** The flags of any code point. Kernels pass the table, which is a constant to them. */
export const flagsOf = (form: Form, codePoint: number, flags = flagTable()): number => {
  let slot = codePoint
  if (codePoint >= Plane.Astral) {
    slot = Plane.Astral + (codePoint & (Astral.Slots - 1))
    if (flags[slot + Astral.Slots] !== codePoint >> Astral.SlotBits) {
      flags[slot + Astral.Slots] = codePoint >> Astral.SlotBits
      flags[slot] = 0
    }
  } else if (isSurrogate(codePoint)) return form.clean * Flag.CleanAndKept
  return flags[slot] & form.known ? flags[slot] : (flags[slot] |= form.classify(form, codePoint))
}

/** The flags of a code point that the form keeps and that has no mapping. */
export const keptFlags = ({ clean }: Form, rank: number): number =>
  (clean << Flag.KeptShift) | (rank ? rank << Flag.RankShift : clean)
