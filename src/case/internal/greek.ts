// Greek in capitals has no accents or breathings. These are the rules of CLDR, which engines follow.

import { unitAt } from '../../core/read/read.js'
import type { TextLike } from '../../core/types.js'
import { stringOfPoint } from '../../core/write/convert.js'
import { cycleString } from '../../core/write/cycle.js'
import { valueAt } from '../../trie/valueAt.js'
import type { Tailoring } from '../door/locale.js'
import { greekBases, GreekLetter, greekLetters } from '../tables/greekLetters.js'
import { meetsCased } from './sigma.js'

const ETA = '\u0397'
const IOTA = '\u0399'
const UPSILON = '\u03A5'

/** A letter with the marks that follow it. */
interface Letter {
  readonly base: string
  /** Its value in the table, and the same with those of the marks added. */
  readonly own: number
  readonly all: number
  readonly ypogegrammeni: number
  readonly end: number
}

const readLetter = (text: TextLike, index: number, own: number): Letter => {
  let all = own
  let ypogegrammeni = own & GreekLetter.Ypogegrammeni ? 1 : 0
  let end = index + 1
  for (; end < text.length; end++) {
    const mark = valueAt(greekLetters, unitAt(text, end))
    if (!(mark & GreekLetter.Mark)) break
    all |= mark
    if (mark & GreekLetter.Ypogegrammeni) ypogegrammeni++
  }
  const base = greekBases[(own & GreekLetter.BaseMask) - 1] ?? stringOfPoint(unitAt(text, index))
  return { base, own, all, ypogegrammeni, end }
}

/** The word ή, "or", keeps its accent, or it would read as the article. */
const isOr = (text: TextLike, index: number, { base, all, ypogegrammeni, end }: Letter): boolean =>
  base === ETA &&
  (all & GreekLetter.Accent) !== 0 &&
  ypogegrammeni === 0 &&
  !meetsCased(text, index - 1, -1) &&
  !meetsCased(text, end, 1)

const enum Dialytika {
  None,
  Combining,
  Precomposed,
}

const withDialytika = (base: string, dialytika: Dialytika): string => {
  if (dialytika === Dialytika.Precomposed && base === IOTA) return '\u03AA'
  if (dialytika === Dialytika.Precomposed && base === UPSILON) return '\u03AB'
  return dialytika === Dialytika.None ? base : `${base}\u0308`
}

/** Whether a letter has this mark, and in which way. */
const spellingOf = ({ own, all }: Letter, mark: number): Dialytika =>
  own & mark ? Dialytika.Precomposed : all & mark ? Dialytika.Combining : Dialytika.None

export const upperGreek: Tailoring = text => {
  let end = 0
  /** An accent on a vowel showed that an ι or υ after it is sounded apart. A dialytika does so now. */
  let inherited = Dialytika.None
  return (codePoint, index) => {
    if (index < end) return ''
    const own = valueAt(greekLetters, codePoint)
    if (!(own & GreekLetter.BaseMask)) return undefined
    const letter = readLetter(text, index, own)
    const inherits = index === end && (letter.base === IOTA || letter.base === UPSILON)
    const dialytika = Math.max(
      spellingOf(letter, GreekLetter.Dialytika),
      inherits ? inherited : Dialytika.None,
    )
    const isVowel = (own & GreekLetter.BaseMask) <= GreekLetter.LastVowel
    inherited =
      isVowel && dialytika !== Dialytika.Precomposed
        ? spellingOf(letter, GreekLetter.Accent)
        : Dialytika.None
    end = letter.end

    if (!isOr(text, index, letter))
      return withDialytika(letter.base, dialytika) + cycleString(IOTA, letter.ypogegrammeni)
    return own & GreekLetter.Accent
      ? withDialytika('\u0389', dialytika)
      : `${withDialytika(ETA, dialytika)}\u0301`
  }
}
