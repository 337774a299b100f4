// Most texts are told apart, or found equal, a code unit at a time and without making their keys.

import { codeAt, isSurrogate, pointAt, unitAt } from '../../core/read/read.js'
import type { TextLike } from '../../core/types.js'
import { NFD, toForm } from '../../normalize/door/forms.js'
import { isStarter } from '../../normalize/door/marks.js'
import { FOLD, mapCase } from '../door/mapping.js'

const NAME = 'equalsIgnoreCase'

/** An entry has the first code unit of a code unit's key, and above that its folding. */
const enum Entry {
  InitialMask = 0xffff,
  FoldingShift = 16,
  /** For a code unit that alone decides nothing. */
  Unknown = -1,
}

let entries: Int32Array | undefined

const learnEntry = (unit: number): number => {
  const char = String.fromCharCode(unit)
  const decomposed = toForm(NAME, NFD, char)
  const folded = mapCase(NAME, FOLD, char)
  // A mark may change places with the next one.
  if (isSurrogate(unit) || !isStarter(pointAt(decomposed, 0)) || folded.length > 1)
    return Entry.Unknown
  return (codeAt(folded, 0) << Entry.FoldingShift) | codeAt(mapCase(NAME, FOLD, decomposed), 0)
}

/** Whether two texts have the same key, or `undefined` if only their keys can tell. */
export const quickEquals = (string: string, text: TextLike): boolean | undefined => {
  const known = (entries ||= new Int32Array(0x10000))
  const end = Math.min(string.length, text.length)
  for (let index = 0; index < end; index++) {
    const a = codeAt(string, index)
    const b = unitAt(text, index)
    if (a === b) continue
    const x = (known[a] ||= learnEntry(a))
    const y = (known[b] ||= learnEntry(b))
    if (x === Entry.Unknown || y === Entry.Unknown) return undefined
    if (x !== y) return (x ^ y) & Entry.InitialMask ? false : undefined
  }
  return string.length === text.length
}
