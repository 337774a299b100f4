// Natural order is that of the texts' keys, in which each run of digits counts as one number. Most
// units have a key of one unit whatever is around them, their weight, and then no key is made.

import { codeAt, isSurrogate } from '../../../core/read/read.js'
import type { TextLike } from '../../../core/types.js'
import { asString } from '../../../core/write/convert.js'
import { NFC, NFD, toForm } from '../../../normalize/door/forms.js'
import { combinesBackward } from '../../../normalize/door/combining.js'
import { hasBoundaryBefore } from '../../../normalize/door/joining.js'
import { type Untailored, untailoredKey } from '../finder/foldKey.js'

const NAME = 'compareNatural'

export const enum Weight {
  End = -1,
  /** For a unit whose key is longer or shorter, or may change with its neighbours. */
  Unknown = 0x10000,
  /** An accent or the like, which is nothing after a Latin letter and unknown elsewhere. */
  Accent,
  /** A mark, such as a virama, that is its own weight unless another mark follows. */
  Mark,
}

/** The weights below `Unknown` are code units, or the end, and can be compared as they are. */
export const isKnown = (weight: number): boolean => weight < Weight.Unknown

const FOLDING: Untailored = {
  ignoreCase: true,
  ignoreAccents: true,
  form: NFD,
  loose: true,
}

/** Composed, so that й comes after every word in и. */
export const naturalKey = (text: TextLike): string =>
  toForm(NAME, NFC, untailoredKey(NAME, FOLDING, asString(text)))

const standsAlone = (unit: number): boolean => !isSurrogate(unit) && hasBoundaryBefore(NFC, unit)

export const learnWeight = (unit: number): number => {
  if (isSurrogate(unit)) return Weight.Unknown
  const char = String.fromCharCode(unit)
  const key = naturalKey(char)
  if (key.length === 1 && standsAlone(unit) && standsAlone(codeAt(key, 0))) return codeAt(key, 0)
  const afterLetter = naturalKey(`a${char}`)
  if (afterLetter === 'a') return Weight.Accent
  return afterLetter === `a${char}` && !combinesBackward(unit) ? Weight.Mark : Weight.Unknown
}
