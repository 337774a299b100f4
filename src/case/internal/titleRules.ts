import type { CapitalizeOptions } from '../types.js'
import { checkLocale, Language } from './language.js'
import { lowerTailoring, upperTailoring } from './locale.js'
import type { TitleRules } from './title.js'

export const titleRulesOf = (
  name: string,
  { locale, keepCapitals }: CapitalizeOptions,
): TitleRules => {
  const language = locale === undefined ? Language.Other : checkLocale(name, locale)
  return {
    keepCapitals,
    isDutch: language === Language.Dutch,
    lower: lowerTailoring(language),
    upper: upperTailoring(language),
  }
}
