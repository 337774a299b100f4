/**
 * One 16-bit value says what every form needs to know of a code point:
 *
 *     15 … 10    9       8         7 … 4    3 … 0
 *     rank       Second  Syllable  kept     clean
 *
 * `kept` and `clean` have a bit for each form. A code point is kept if its quick check is "yes",
 * and clean if it is also a starter, as nearly all text is. One that is neither kept nor a Second
 * is replaced by its decomposition. `rank` orders the combining classes, and is 0 for a starter.
 */
export const enum Flag {
  CleanNfd = 1,
  CleanNfkd = 2,
  CleanNfc = 4,
  CleanNfkc = 8,
  KeptShift = 4,
  /** Times a form's `clean` bit, gives both of its bits. */
  CleanAndKept = 0x11,
  CleanInCanonical = (CleanNfd | CleanNfc) * CleanAndKept,
  CleanInAll = 0xff,
  /** A Hangul syllable. Set by the decomposing forms. */
  Syllable = 0x100,
  /** May compose with the starter before it: the quick check's "maybe". Set by composing forms. */
  Second = 0x200,
  RankShift = 10,
  KnownNfd = CleanNfd << KeptShift,
  KnownNfkd = CleanNfkd << KeptShift,
  KnownNfc = (CleanNfc << KeptShift) | Second,
  KnownNfkc = (CleanNfkc << KeptShift) | Second,
}

export const enum HighBits {
  Ascii = ~0x7f007f,
  Latin = ~0x1ff01ff,
}

/** What a form says of code points. */
export interface Mappings {
  /** This form's `clean` bit. */
  readonly clean: number
  /** The bits that show a code point to be classified: `kept`, and Second if the form composes. */
  readonly known: number
  /** One step of decomposition, other than a Hangul syllable's. */
  readonly mapping: (codePoint: number) => Uint16Array | undefined
  /** Works out the flags of a code point from the tries. */
  readonly classify: (form: Mappings, codePoint: number) => number
}

export interface Form extends Mappings {
  /** Those of the form that this one composes, if it does. */
  readonly decomposed?: Mappings
  /** Sticky. Matches a run of the lowest units, which are all clean. */
  readonly lowRun: RegExp
  /** The bits that two units in one word lack if both are among the lowest. */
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
  /** Normalizes the window between two boundaries into the shared output, or as much as that holds. */
  readonly rewrite: (form: Form, start: number, end: number) => void
  /** The last step of normalizing a segment, in place. Gives the new count. */
  readonly finish: (form: Form, points: Int32Array, count: number) => number
}
