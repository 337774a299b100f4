import type { OpaqueForm } from '../door/opaqueForm.js'

/**
 * One 16-bit value says what every form needs to know of a code point:
 *
 *     15 … 10    9                   8               7 … 4    3 … 0
 *     rank       CombinesBackward    StarterFirst    yes      yesStarter
 *
 * `yes` and `yesStarter` have a bit for each form. `yes` is the answer of the quick check of
 * UAX #15, and a yes-starter is a starter with that answer, as nearly all text is. A code point
 * that is no `yes` and does not combine backward is replaced by its decomposition. `rank` orders
 * the combining classes, and is 0 for a starter.
 */
export const enum Flag {
  YesStarterNfd = 1,
  YesStarterNfkd = 2,
  YesStarterNfc = 4,
  YesStarterNfkc = 8,
  YesNfd = YesStarterNfd << 4,
  YesNfkd = YesStarterNfkd << 4,
  YesNfc = YesStarterNfc << 4,
  YesNfkc = YesStarterNfkc << 4,
  YesStarterInCanonical = YesStarterNfd | YesNfd | YesStarterNfc | YesNfc,
  YesStarterInAll = 0xff,
  /** It decomposes, and its first part is a starter. Set by the decomposing forms. */
  StarterFirst = 0x100,
  /**
   * It may compose with the starter before it: the quick check's "maybe". Set by composing forms.
   */
  CombinesBackward = 0x200,
}

export const enum Shift {
  /** From a form's `yesStarter` bit to its `yes` bit. */
  Yes = 4,
  Rank = 10,
}

export const enum HighBits {
  Ascii = ~0x7f007f,
  Latin = ~0x1ff01ff,
}

/** What a form says of code points. */
export interface Mappings {
  /** This form's `yesStarter` bit. */
  readonly yesStarter: number
  /**
   * The bits of a code point that can occur in this form: "yes", and "maybe" if the form composes.
   */
  readonly occurs: number
  /** One step of decomposition, other than a Hangul syllable's. */
  readonly mapping: (codePoint: number) => Uint16Array | undefined
  /** Works out the flags of a code point from the tries. */
  readonly classify: (form: Mappings, codePoint: number) => number
}

export interface Form extends Mappings, OpaqueForm {
  /** Those of the form that this one composes, if it does. */
  readonly decomposed?: Mappings
  /** Any of these bits shows that there is a boundary before a code point. */
  readonly boundary: number
  /** Sticky. Matches a run of the commonest yes-starters. V8 is slow on a class of many ranges. */
  readonly commonRun: RegExp
  /** Two code units in one word are yes-starters if the word has none of these bits. */
  readonly highBits: HighBits
  /** Gives the kernel that rewrites a window. */
  readonly kernel: () => Kernel
}

/** What a kernel has made of the window from some index on. */
export interface Rewritten {
  /** How far it has read, which is a boundary, and how much it has written. */
  read: number
  written: number
  isChanged: boolean
}

export interface Kernel {
  /**
   * Normalizes the window between two boundaries into the shared output, or as much as that holds.
   */
  readonly rewrite: (form: Form, start: number, end: number) => void
  /** The last step of normalizing a segment, in place. Gives the new count. */
  readonly finish: (form: Form, points: Int32Array, count: number) => number
}
