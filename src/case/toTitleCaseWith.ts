import { checkText } from '../core/check/checks.js'
import { checkOptions } from '../core/check/options.js'
import { cut } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'
import { asString } from '../core/write/convert.js'
import { firstLetter, lastLetter } from '../segment/internal/letters.js'
import { stepWord } from '../segment/internal/wordRules.js'
import { tailor } from './internal/locale.js'
import { LOWER } from './internal/lower.js'
import { mapCase } from './internal/mapCase.js'
import { titlePieces } from './internal/title.js'
import { titleRulesOf } from './internal/titleRules.js'
import type { TitleCaseOptions } from './types.js'

const NAME = 'toTitleCaseWith'

/**
 * `toTitleCase` with a language's rules, without lowercasing, or with minor words, which get no
 * capital unless they are first or last. O(n).
 *
 * @example
 * toTitleCaseWith({ locale: 'nl' })('ijzer') // => 'IJzer'
 * toTitleCaseWith({ minorWords: ['of', 'the'] })('the end of the day') // => 'The End of the Day'
 */
export const toTitleCaseWith = (options: TitleCaseOptions = {}) => {
  const { minorWords = [] } = checkOptions(NAME, options, {
    locale: 'string',
    keepCapitals: 'boolean',
    minorWords: 'array',
  })
  const rules = titleRulesOf(NAME, options)
  const keyOf = (word: TextLike): string =>
    asString(mapCase(NAME, LOWER, tailor(NAME, rules.lower, word)))
  const minor = new Set(Array.from(minorWords, keyOf))

  return <T extends TextLike>(text: T): Like<T> => {
    const first = firstLetter(text, 0, checkText(NAME, text).length)
    const last = lastLetter(text)
    const isMinor = (start: number, end: number): boolean =>
      minor.size > 0 && start > first && end <= last && minor.has(keyOf(cut(text, start, end)))
    return titlePieces(NAME, text, stepWord, { ...rules, isMinor })
  }
}
