// What the decoders of legacy code pages share.

/**
 * What a sequence of bytes stands for, as one or two code units in a number. The first is in the
 * low half. The second, if there is one, is never NUL.
 */
export type Reading = number

/** No text gives these two, since their second code unit would be U+FFFF. */
export const enum Read {
  Fault = -1,
  /** The reading of an escape sequence. */
  Nothing = -2,
}

/** `charCodeAt` gives NaN for a second code unit that is missing, which a shift turns into 0. */
export const readingOf = (string: string): Reading =>
  string ? string.charCodeAt(0) | (string.charCodeAt(1) << 16) : Read.Fault

/** Reads a code: the bytes of a sequence as one number, in big-endian order. */
export type LookUp = (code: number) => Reading

/** How many bytes the sequence at `start` has. If the bytes stop inside it, more than are left. */
export type SizeAt = (bytes: Uint8Array, start: number) => number

/** The characters of a code page. */
export interface Index {
  readonly read: LookUp
  /** The readings of the codes of one and two bytes that have been met, and 0 for the others. */
  readonly known: Int32Array
}

/** One pass over bytes in a code page. */
export interface Page {
  readonly sizeAt: SizeAt
  readonly read: LookUp
  /** Only for a page that has no states, and so reads every first byte below 0x80 as ASCII. */
  readonly known?: Index['known']
}

export const isWithin = (value: number, first: number, last: number): boolean =>
  value >= first && value <= last
