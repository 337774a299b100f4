// The letters and words of a text, as ranking, abbreviations and typos see them. A letter is any code
// point of a key that a query does not pass over, so digits and symbols are letters here too.

import { pointAt, pointBefore, unitAt, widthOf } from '../../../core/read/read.js'
import type { TextLike } from '../../../core/types.js'
import { isCapital } from '../../tables/capitals.js'
import { Role, searchRoleOf } from '../../tables/searchRoles.js'
import { endOfGrapheme, keyerFor, keyOf, leadOf } from '../finder/keys.js'
import { firstUnitOf, isBareStarter, isWholeKey } from '../finder/leads.js'
import type { Settings } from '../finder/options.js'
import { beginsWord, endsWord, gapAt, type Gaps, skipTransparent } from '../finder/wholeWord.js'
import { isFiller } from './queryKeys.js'

/** The name of the function that was called, and the keys that it compares by. */
export interface Context {
  readonly name: string
  readonly settings: Settings
}

/** The letters of a key. */
export const lettersOf = (key: string): number[] => {
  const letters: number[] = []
  for (let place = 0, letter; place < key.length; place += widthOf(letter)) {
    letter = pointAt(key, place)
    if (!isFiller(letter)) letters.push(letter)
  }
  return letters
}

/** Gets a letter and the range of its grapheme, and returns true to stop. */
type VisitLetter = (letter: number, start: number, end: number) => boolean

/** Visits the letters from a grapheme boundary on. Gives the start of the grapheme it stopped at. */
export const eachLetter = (
  { name, settings }: Context,
  text: TextLike,
  from: number,
  visit: VisitLetter,
): number => {
  const keyer = keyerFor(settings)
  const { length } = text
  for (let start = from, end; start < length; start = end) {
    end = endOfGrapheme(text, start, length)
    const lead = leadOf(name, keyer, unitAt(text, start))
    if (isWholeKey(lead) && end === start + 1) {
      if (isBareStarter(lead) && visit(firstUnitOf(lead), start, end)) return start
    } else {
      for (const letter of lettersOf(keyOf(name, keyer, text, start, end)))
        if (visit(letter, start, end)) return start
    }
  }
  return length
}

export const isInCapitals = (context: Context, text: TextLike): boolean =>
  eachLetter(context, text, 0, (_, start) => !isCapital(pointAt(text, start))) === text.length

/**
 * Whether a capital follows a small letter, as in useState, or comes before one, as in HTMLInput.
 * The caller knows that there is a letter or digit before the index, and a character at it.
 */
const isHump = (text: TextLike, index: number): boolean => {
  const letter = pointAt(text, index)
  if (!isCapital(letter)) return false
  if (!isCapital(pointBefore(text, gapAt(text, index).start))) return true
  const after = skipTransparent(text, index + widthOf(letter))
  const next = after < text.length ? pointAt(text, after) : 0
  return searchRoleOf(next) === Role.Letter && !isCapital(next)
}

export const beginsWordOrHump = (text: TextLike, start: number, end: number, gaps: Gaps): boolean =>
  beginsWord(text, start, end, gaps) || isHump(text, start)

export const endsWordOrHump = (text: TextLike, start: number, end: number, gaps: Gaps): boolean =>
  endsWord(text, start, end, gaps) || isHump(text, end)
