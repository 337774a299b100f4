// Finds a word or a phrase as it was typed. A phrase's key has `BETWEEN_WORDS`.

import { headOf } from '../finder/keyboard.js'
import { GO_ON, scannerOf } from '../finder/scanner.js'
import { type Sieve, sieveFor } from '../finder/sieve.js'
import { beginsWord, noGaps } from '../finder/wholeWord.js'
import { HitKind, type Run } from './hits.js'
import { beginsWordOrHump, type Context, endsWordOrHump } from './letters.js'
import { BETWEEN_WORDS, spacingFor } from './phrase.js'
import { LONGEST, queryMatcher } from './queryMatcher.js'

const joined = (key: string): string => key.split(BETWEEN_WORDS).join('')

export const plainSieve = ({ settings }: Context, key: string): Sieve =>
  sieveFor(settings, headOf(joined(key)))

/** A hit across a space that was not typed must begin a word. */
export const plainRun = (context: Context, key: string): Run => {
  const { name, settings } = context
  const pattern = joined(key)
  const scan = scannerOf(name, settings, queryMatcher(pattern, settings))
  const isPhrase = pattern !== key
  // To read each hit again takes linear time only while a phrase's length has a bound. The key of a
  // ligature such as U+FDFA has spaces of its own.
  const takesAnySpaces = (isPhrase && pattern.length > LONGEST) || pattern.indexOf(' ') >= 0
  const spacingOf = isPhrase && !takesAnySpaces ? spacingFor(context, key) : undefined
  return (text, visit) => {
    const gaps = noGaps()
    scan(text, 0, (start, end, hasSpace) => {
      const spacing = spacingOf?.(text, start, end)
      const isAcross = hasSpace && (spacing ? spacing.isAcross : !takesAnySpaces)
      const begins = (isAcross ? beginsWord : beginsWordOrHump)(text, start, end, gaps)
      if (isAcross && !begins) return GO_ON
      let kind = begins ? HitKind.BeginsWord : HitKind.InsideWord
      if (isAcross) kind = HitKind.AcrossWords
      if (spacing?.isJoined) kind = HitKind.Joined
      const isWhole = begins && endsWordOrHump(text, start, end, gaps)
      return visit({ start, end, kind, isWhole }) ? text.length : GO_ON
    })
  }
}
