import { Language } from '../../../case/door/language.js'
import { lowerTurkic, markAbove, tailor, upperLithuanian } from '../../../case/door/locale.js'
import { FOLD, mapCase } from '../../../case/door/mapping.js'
import { dropAccents } from '../../../normalize/door/accents.js'
import { type Form, NFD, toFormPlainly } from '../../../normalize/door/forms.js'
import { spellInAscii } from '../../../normalize/door/spell.js'
import { loosen } from './loosen.js'

/** What a key ignores. */
export interface Folding {
  readonly ignoreCase: boolean
  readonly ignoreAccents: boolean
  /** NFKD to ignore compatibility forms, or else NFD. */
  readonly form: Form
  readonly loose: boolean
  readonly language: Language
}

export type Untailored = Omit<Folding, 'language'>

const decompose = (name: string, { form, loose }: Untailored, text: string): string => {
  if (!loose) return toFormPlainly(name, form, text)
  // Loosened before NFKD takes ´ and ″ apart, and again for what it brings out.
  const key = toFormPlainly(name, form, loosen(name, toFormPlainly(name, NFD, text)))
  return toFormPlainly(name, form, loosen(name, key))
}

const foldLetters = (name: string, folding: Untailored, key: string): string => {
  if (folding.ignoreAccents) key = dropAccents(name, key)
  if (folding.loose) key = spellInAscii(name, key)
  return folding.ignoreCase ? toFormPlainly(name, folding.form, mapCase(name, FOLD, key)) : key
}

/** Gives an I with an accent, as in Î, its dot back: in lower case that letter is î. */
const foldTurkic = (name: string, decomposed: string): string =>
  tailor(
    name,
    lowerTurkic,
    decomposed.replace(/I/g, (letter, index: number) => {
      const mark = markAbove(decomposed, index + 1)
      return mark >= 0 && decomposed[mark] !== '\u0307' ? 'i' : letter
    }),
  )

/** What text is compared by: decomposed, and folded as the options say. */
export const foldKey = (name: string, folding: Folding, text: string): string => {
  const { language } = folding
  let key = decompose(name, folding, text)
  if (language === Language.Turkic) key = foldTurkic(name, key)
  key = foldLetters(name, folding, key)
  // Lithuanian writes the dot of an accented i only in lower case, so it does not count.
  return language === Language.Lithuanian ? tailor(name, upperLithuanian, key) : key
}

/** `foldKey` in no language. It leaves the rules for the dot of an i out of a bundle. */
export const untailoredKey = (name: string, folding: Untailored, text: string): string =>
  foldLetters(name, folding, decompose(name, folding, text))
