import { checkText } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { checkOptions } from '../core/check/options.js'
import { cut } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'
import { asString } from '../core/write/convert.js'
import { lastLetter } from '../segment/internal/letters.js'
import { tailor } from './door/locale.js'
import { LOWER, mapCase } from './door/mapping.js'
import { titlePieces } from './internal/title.js'
import { addressFinder } from './internal/titleAddresses.js'
import { titleRulesOf } from './internal/titleRules.js'
import {
  isInitialAt,
  isLaterInitial,
  sentenceOpener,
  stepTitleWord,
} from './internal/titleWords.js'
import type { TitleCaseOptions } from './types.js'

const NAME = 'toTitleCaseWith'

/**
 * `toTitleCase` with options: a language's rules, keeping the capitals that are there, and minor
 * words. O(n).
 *
 * A minor word gets a capital only as the first or last word, after a colon, or after the end of a
 * sentence. An ellipsis does not end a sentence. Neither does the period of a dotted abbreviation
 * such as "U.S.", or of a few common English ones such as "vs.", "Mr." and "Inc.". An
 * initial, as in "John A. Smith", is no minor word, but the "v." of a lawsuit can be one.
 *
 * With `keepCapitals`, mail addresses and URLs stay as they are. A URL is known by a scheme such as
 * `https://`, by `www.`, or by a path after `.com`, `.org`, `.net`, `.edu`, `.gov`, `.io` or `.dev`.
 *
 * @example
 * toTitleCaseWith({ locale: 'nl' })('ijzer') // => 'IJzer'
 * toTitleCaseWith({ minorWords: ['of', 'the'] })('the end of the day') // => 'The End of the Day'
 * toTitleCaseWith({ minorWords: ['a'] })('rivers: a history') // => 'Rivers: A History'
 * toTitleCaseWith({ keepCapitals: true })('my iPhone at NASA') // => 'My iPhone At NASA'
 * toTitleCaseWith({ keepCapitals: true })('write to ann@a.example') // => 'Write To ann@a.example'
 */
export const toTitleCaseWith = function (options: TitleCaseOptions = {}) {
  checkFirstCall(NAME, arguments, DataAt.None)
  const { minorWords = [] } = checkOptions(NAME, options, {
    locale: 'string',
    keepCapitals: 'boolean',
    minorWords: 'array',
  })
  const rules = titleRulesOf(NAME, options)
  const keyOf = (word: TextLike): string =>
    asString(mapCase(NAME, LOWER, tailor(NAME, rules.lower, word)))
  const minor = new Set(Array.from(minorWords, keyOf))

  const isListed = (text: TextLike, start: number, end: number): boolean => {
    const key = keyOf(cut(text, start, end))
    const isInitial = key.length === 1 && key !== 'v' && isInitialAt(text, start)
    return minor.has(key) && !isInitial
  }

  return <T extends TextLike>(text: T): Like<T> => {
    const last = lastLetter(checkText(NAME, text))
    const opensSentence = sentenceOpener(text)
    const isMinor = (start: number, end: number): boolean =>
      minor.size > 0 && !opensSentence(start, end) && end <= last && isListed(text, start, end)
    const isInAddress = rules.keepsSpelling && addressFinder(text)
    return titlePieces(NAME, text, stepTitleWord, {
      ...rules,
      isMinor,
      isInAddress,
      isInitial: isLaterInitial,
    })
  }
}
