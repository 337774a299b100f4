// Windows added the 8,822 syllables that EUC-KR lacks, and the Encoding Standard has them. Node's
// decoder reads each as a control and a letter. They are in Unicode's order, so they need no table.

import { isAsciiLetter } from '../../../../core/read/digits.js'
import { isWithin, type LookUp, type Reading } from './page.js'

const enum Syllable {
  First = 0xac00,
  Last = 0xd7a3,
}

/** EUC-KR itself has only pairs of bytes from 0xA1. */
export const isAddedCode = (code: number): boolean =>
  code > 0xff && (code >> 8 < 0xa1 || (code & 0xff) < 0xa1)

/** `lookUp` reads the codes of EUC-KR itself. */
export const addedSyllables = (lookUp: LookUp): Map<number, Reading> => {
  const original = new Set<Reading>()
  for (let code = 0xb0a1; code <= 0xc8fe; code++) if (!isAddedCode(code)) original.add(lookUp(code))

  const added = new Map<number, Reading>()
  for (let syllable: number = Syllable.First, code = 0x8141; syllable <= Syllable.Last; code++) {
    const trail = code & 0xff
    if (!isAddedCode(code) || !(isAsciiLetter(trail) || isWithin(trail, 0x81, 0xfe))) continue
    while (original.has(syllable)) syllable++
    added.set(code, syllable++)
  }
  return added
}
