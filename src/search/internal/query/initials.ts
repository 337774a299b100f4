import { unitAt } from '../../../core/read/read.js'
import type { TextLike, TextRange } from '../../../core/types.js'
import { Role, searchRoleOf } from '../../tables/searchRoles.js'
import { keyerFor, leadOf } from '../finder/keys.js'
import { beginsFirmly, firstUnitOf, isIgnorable } from '../finder/leads.js'
import { isCommonLetter, noGaps } from '../finder/wholeWord.js'
import { HitKind, type Search } from './hits.js'
import { type Context, eachLetter, opensWord } from './letters.js'
import { Umlaut } from './queryKeys.js'

const enum Letters {
  FewestInitials = 2,
  MostInitials = 8,
  /** A word of this many letters cannot be passed over, as "of" and "the" can. */
  LongWord = 4,
}

export const mayBeInitials = (letters: readonly number[]): boolean =>
  letters.length >= Letters.FewestInitials &&
  letters.length <= Letters.MostInitials &&
  letters.every(letter => searchRoleOf(letter) === Role.Letter)

/** A quick "no": the letters must come in order, and none as a small letter that follows a letter. */
const mayHaveInitials = (
  { name, settings }: Context,
  letters: readonly number[],
  text: TextLike,
): boolean => {
  const keyer = keyerFor(settings)
  const { leads } = keyer
  for (let index = 0, place = 0, wanted = letters[0], { length } = text; index < length; index++) {
    const unit = unitAt(text, index)
    const lead = leads[unit] || leadOf(name, keyer, unit)
    if (!beginsFirmly(lead) && !isIgnorable(lead)) return true
    if (firstUnitOf(lead) !== wanted) continue
    if (unit === wanted && index > 0 && isCommonLetter(unitAt(text, index - 1))) continue
    if (++place === letters.length) return true
    wanted = letters[place]
  }
  return false
}

/** Finds the letters as the first letters of words that follow each other. */
export const initialsSearch = (context: Context, letters: readonly number[]): Search => ({
  bestKind: HitKind.AcrossWords,
  mayMatch: text => mayHaveInitials(context, letters, text),
  run: (text, visit) => {
    const gaps = noGaps()
    /** For each place, the initials of the latest attempt that has got so far. */
    let attempts: (TextRange[] | undefined)[] = []
    let wordStart = -1
    let size = 0

    eachLetter(context, text, 0, (letter, start, end) => {
      if (start > wordStart && opensWord(text, start, end, gaps)) {
        wordStart = start
        // In a script without spaces each letter begins a word, but not one that may be passed over.
        size = searchRoleOf(letter) === Role.Unspaced ? Letters.LongWord : 1
        for (let place = letters.length - 1; place >= 0; place--) {
          const before = letter === letters[place] && (place === 0 ? [] : attempts[place - 1])
          if (before) attempts[place] = [...before, { start, end }]
        }
      } else if (letter !== Umlaut.Mark) size++

      if (size === Letters.LongWord)
        attempts = attempts.map((each, place) =>
          each?.[place].start === wordStart ? each : undefined,
        )
      const initials = attempts[letters.length - 1]
      if (!initials) return false
      attempts = []
      const kind = HitKind.AcrossWords
      return visit({ start: initials[0].start, end, kind, isWhole: false, initials })
    })
  },
})
