import { stepCodePoint } from '../../core/read/pieces.js'
import type { TextLike } from '../../core/types.js'
import { letterKindAt } from '../../segment/internal/letters.js'
import { Letter } from '../../segment/tables/letterKinds.js'
import type { CapitalizeOptions } from '../types.js'
import { checkLocale, Language } from '../door/language.js'
import { lowerTailoring, upperTailoring } from '../door/locale.js'
import type { TitleRules } from './title.js'

/** Whether a word such as iPhone or macOS starts here: a small letter, with a capital to come. */
const hasLateCapital = (text: TextLike, start: number): boolean => {
  if (letterKindAt(text, start) !== Letter.Lower) return false
  for (
    let index = start, { length } = text;
    index < length;
    index = stepCodePoint(text, index, length)
  ) {
    const kind = letterKindAt(text, index)
    if (kind !== Letter.Lower && kind !== Letter.Mark) return kind === Letter.Upper
  }
  return false
}

export const titleRulesOf = (
  name: string,
  { locale, keepCapitals }: CapitalizeOptions,
): TitleRules => {
  const language = locale === undefined ? Language.Other : checkLocale(name, locale)
  return {
    keepsSpelling: keepCapitals ? hasLateCapital : undefined,
    isDutch: language === Language.Dutch,
    lower: lowerTailoring(language),
    upper: upperTailoring(language),
  }
}
