// Korean writes letters alone, as in ㅋㅋ. NFKD would make conjoining letters of them, which NFC then
// fuses into syllables that no one typed.

import { codeAt } from '../../../core/read/read.js'
import { finishEdits, splice, startEdits } from '../../../core/write/edits.js'
import { NFKD, toFormPlainly } from '../../../normalize/door/forms.js'
import { rewound } from '../../../regexp/internal/private.js'

/** The modern letters, and their half-width forms. The old ones include a middle dot, U+318D. */
const LETTER = /[\u3131-\u3163\uffa1-\uffbe\uffc2-\uffc7\uffca-\uffcf\uffd2-\uffd7\uffda-\uffdc]/g

const enum First {
  Consonant = 0x3131,
  Vowel = 0x314f,
  HalfWidthConsonant = 0xffa1,
  HalfWidthVowel = 0xffc2,
}

const fullWidthOf = (letter: number): number => {
  if (letter < First.HalfWidthConsonant) return letter
  if (letter < First.HalfWidthVowel) return letter - First.HalfWidthConsonant + First.Consonant
  // The half-width vowels stand in rows of eight, of which the last two places are empty.
  const place = letter - First.HalfWidthVowel
  return First.Vowel + place - 2 * (place >> 3)
}

/** NFKD, except that the modern Korean letters stay, at their full width. */
export const decomposeAroundKorean = (name: string, text: string): string => {
  if (!rewound(LETTER).test(text)) return toFormPlainly(name, NFKD, text)
  const edits = startEdits(name, text)
  const decomposedUpTo = (end: number): string =>
    toFormPlainly(name, NFKD, text.slice(edits.read, end))
  while (rewound(LETTER, edits.read).test(text)) {
    const index = LETTER.lastIndex - 1
    const letter = String.fromCharCode(fullWidthOf(codeAt(text, index)))
    splice(edits, edits.read, index, decomposedUpTo(index))
    splice(edits, index, index + 1, letter)
  }
  splice(edits, edits.read, text.length, decomposedUpTo(text.length))
  return finishEdits(edits)
}
