import { escapePoints } from '../../../core/write/escape.js'
import { Language } from '../../door/language.js'

/** Respells the letters of a language, in decomposed text. */
export type Spell = (name: string, decomposed: string) => string

const enum Mark {
  Diaeresis = 0x308,
  Ring = 0x30a,
}

const spellGerman = (name: string, decomposed: string): string =>
  escapePoints(name, decomposed, (codePoint, index) =>
    codePoint === Mark.Diaeresis && /[aou]/i.test(decomposed.charAt(index - 1)) ? 'e' : undefined,
  )

const spellNordic = (name: string, decomposed: string): string =>
  escapePoints(name, decomposed, (codePoint, index) => {
    if (codePoint === Mark.Ring) return /a/i.test(decomposed.charAt(index - 1)) ? 'a' : undefined
    return decomposed[index] === '\xf8' || decomposed[index] === '\xd8' ? 'oe' : undefined
  })

/** How a language writes its own letters in ASCII, where that is more than dropping an accent. */
export const spellingOf = (language: Language): Spell | undefined => {
  if (language === Language.German) return spellGerman
  return language === Language.Nordic ? spellNordic : undefined
}
