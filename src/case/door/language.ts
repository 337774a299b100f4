import { checkString, outOfRange } from '../../core/check/checks.js'

/** The languages that have rules of their own. */
export const enum Language {
  Other,
  Turkic,
  Lithuanian,
  Greek,
  Dutch,
  German,
  /** Danish and Norwegian. */
  Nordic,
}

/** Whether the language has its own rules for the dot of an i. */
export const hasOwnDottedI = (language: Language): boolean =>
  language === Language.Turkic || language === Language.Lithuanian

/** The tags of each language after `Other`, in the order of the enum. */
const SUBTAGS = [
  /^(?:tr|az|tur|aze)\b/i,
  /^(?:lt|lit)\b/i,
  /^(?:el|ell)\b/i,
  /^(?:nl|nld)\b/i,
  /^(?:de|deu)\b/i,
  /^(?:dan?|nor?|nb|nob|nno?)\b/i,
]

/** BCP 47: language, script, region, variants, extensions and private use. */
const LANGUAGE_TAG =
  /^(?:[a-z]{2,3}(?:-[a-z]{3}){0,3}|[a-z]{5,8})(?:-[a-z]{4})?(?:-[a-z]{2}|-\d{3})?(?:-[a-z\d]{5,8}|-\d[a-z\d]{3})*(?:-[a-wyz\d](?:-[a-z\d]{2,8})+)*(?:-x(?:-[a-z\d]{1,8})+)?$/i

export const checkLocale = (name: string, locale: string): Language => {
  if (!LANGUAGE_TAG.test(checkString(name, locale)))
    throw outOfRange(name, 'a BCP 47 tag such as "tr" or "en-US"', locale)
  return SUBTAGS.findIndex(subtag => subtag.test(locale)) + 1
}
