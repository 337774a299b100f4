import type { Like, TextLike } from '../../core/types.js'

/**
 * One 16-bit value says what every form needs to know of a code point:
 *
 *     15 … 10    9       8         7 … 4    3 … 0
 *     rank       Second  Syllable  kept     clean
 *
 * `kept` and `clean` have a bit for each form. A code point is kept if its quick check is "yes",
 * and clean if it is also a starter, as nearly all text is. One that is neither kept nor a Second
 * is replaced by its decomposition. `rank` orders the combining classes; for a composite it is that
 * of the last mark inside.
 */
export const enum Flag {
  CleanNfd = 1,
  CleanNfkd = 2,
  CleanNfc = 4,
  CleanNfkc = 8,
  KeptShift = 4,
  /** Times a form's `clean` bit, gives both of its bits. */
  CleanAndKept = 0x11,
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

export interface Form {
  /** This form's `clean` bit. */
  readonly clean: number
  /** The bits that show a code point to be classified: `kept`, and Second if the form composes. */
  readonly known: number
  /**
   * Matches all but the lowest units, which are clean. With a second range, the RegExp is slower
   * than looking each unit up.
   */
  readonly suspect: RegExp
  /** One step of decomposition, other than a Hangul syllable's. */
  readonly mapping: (codePoint: number) => Uint16Array | undefined
  /** Works out the flags of a code point from the tries. */
  readonly classify: (form: Form, codePoint: number) => number
  /** Normalizes text that has failed the quick check. */
  readonly rewrite: <T extends TextLike>(name: string, form: Form, text: T) => Like<T>
}
