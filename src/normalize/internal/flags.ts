import { highOf, isSurrogate, lowOf, Plane } from '../../core/read/read.js'
import { busyHighs, compatibleHighs } from '../tables/classRanks.js'
import { Flag, type Mappings, Shift } from './form.js'

/**
 * Astral code points share a cache with a slot for each low surrogate, tagged with the high one.
 */
const enum Astral {
  Slots = 1024,
  Tags = Plane.Astral + Slots,
}

let table: Uint16Array | undefined

const createTable = (): Uint16Array => {
  const flags = new Uint16Array(Astral.Tags + Astral.Slots)
  flags.fill(Flag.YesStarterInAll, 0, 0x80).fill(Flag.YesStarterInAll, 0xd800, 0xe000)
  for (const high of busyHighs) flags[0xd800 + high] = 0
  for (const high of compatibleHighs) flags[0xd800 + high] = Flag.YesStarterInCanonical
  return flags
}

/**
 * The flags of each code unit, filled in as they are met, and after them the astral slots and
 * their tags. An entry that is still 0 fails every fast test, and so comes to `flagsOf`.
 *
 * A high surrogate is a yes-starter if all 1,024 code points under it are, as emoji are, and a low
 * one always is. So a scan passes most pairs as two units, and stops at the first half of any
 * other.
 */
export const flagTable = (): Uint16Array => (table ||= createTable())

/** What is known of the code point that two units make, which is nothing unless they are a pair. */
export const pairFlags = (flags: Uint16Array, high: number, low: number): number => {
  const slot = low - 0xdc00
  return slot >= 0 && slot < Astral.Slots && flags[Astral.Tags + slot] === high
    ? flags[Plane.Astral + slot]
    : 0
}

const knownFlags = (flags: Uint16Array, codePoint: number): number =>
  codePoint < Plane.Astral
    ? flags[codePoint]
    : pairFlags(flags, highOf(codePoint), lowOf(codePoint))

const learnFlags = (flags: Uint16Array, form: Mappings, codePoint: number): number => {
  if (isSurrogate(codePoint)) return Flag.YesStarterInAll
  const value = form.classify(form, codePoint) | knownFlags(flags, codePoint)
  if (codePoint < Plane.Astral) return (flags[codePoint] = value)
  const slot = codePoint % Astral.Slots
  flags[Astral.Tags + slot] = highOf(codePoint)
  return (flags[Plane.Astral + slot] = value)
}

/** The flags of any code point. Kernels pass the table, which is a constant to them. */
export const flagsIn = (flags: Uint16Array, form: Mappings, codePoint: number): number => {
  const value = knownFlags(flags, codePoint)
  return value & form.occurs ? value : learnFlags(flags, form, codePoint)
}

export const flagsOf = (form: Mappings, codePoint: number): number =>
  flagsIn(flagTable(), form, codePoint)

export const rankIn = (value: number): number => value >> Shift.Rank

export const isInOrder = (lastRank: number, rank: number): boolean => rank === 0 || rank >= lastRank

/** The flags of a code point whose quick check is "yes". */
export const yesFlags = ({ yesStarter }: Mappings, rank: number): number =>
  (yesStarter << Shift.Yes) | (rank ? rank << Shift.Rank : yesStarter)
