// Which invisible characters change the look of the visible characters around them. The rules read
// only visible neighbours, which are never removed, so a second pass keeps what the first one kept.

import { isHigh, isLow, pointAt } from '../../core/read/read.js'
import { stringOfPoint } from '../../core/write/convert.js'
import { valueAt } from '../../trie/valueAt.js'
import { shapingTraits, Trait } from '../tables/shapingTraits.js'

const enum CodePoint {
  EnclosingKeycap = 0x20e3,
  BrailleBlank = 0x2800,
  LastBraille = 0x28ff,
  TextSelector = 0xfe0e,
  EmojiSelector = 0xfe0f,
  BlackFlag = 0x1f3f4,
}

const GRAPHEME_JOINER = '\u034F'
const BRAILLE_BLANK = '\u2800'
const NON_JOINER = '\u200C'
const JOINER = '\u200D'
const MONGOLIAN_VOWEL_SEPARATOR = '\u180E'

/** UTS #51, annex C: a region's code in 3 to 7 tag letters and digits, and then the cancel tag. */
const FLAG_TAGS = /^(?:\uDB40[\uDC30-\uDC39\uDC61-\uDC7A]){3,7}\uDB40\uDC7F/

export const hasTrait = (codePoint: number, traits: number): boolean =>
  (valueAt(shapingTraits, codePoint) & traits) !== 0

const isKeycap = (base: number, after: number): boolean =>
  after === CodePoint.EnclosingKeycap && /[\d#*]/.test(stringOfPoint(base))

const selectsVariant = (base: number, selector: number, after: number): boolean => {
  // Of the invisible characters, only the variation selectors have the trait of a mark.
  if (hasTrait(base, Trait.Ideograph | Trait.Mongolian)) return hasTrait(selector, Trait.Mark)
  if (selector !== CodePoint.TextSelector && selector !== CodePoint.EmojiSelector) return false
  return hasTrait(base, Trait.Emoji) || isKeycap(base, after)
}

/** The variation selector or the tags that begin the run and belong to the character before it. */
const variantIn = (before: number, run: string, after: number): string => {
  const tags = before === CodePoint.BlackFlag && FLAG_TAGS.exec(run)
  if (tags) return tags[0]
  const first = pointAt(run, 0)
  return selectsVariant(before, first, after) ? stringOfPoint(first) : ''
}

/** Whether a character of the run joins or parts its visible neighbours. */
const shapesJoint = (before: number, invisible: string, after: number): boolean => {
  const isBetween = (trait: Trait): boolean => hasTrait(before, trait) && hasTrait(after, trait)
  if (invisible === MONGOLIAN_VOWEL_SEPARATOR) return isBetween(Trait.Mongolian)
  // After a virama, a joiner counts at the end of a word too: it makes a Malayalam chillu.
  if (isBetween(Trait.UsesJoiners) || hasTrait(before, Trait.Virama)) return true
  return invisible === JOINER && (isBetween(Trait.Emoji) || hasTrait(before, Trait.Cursive))
}

/** The first joiner or the like in the run that has an effect. More would add nothing. */
const joinerIn = (before: number, run: string, after: number): string => {
  const [first = ''] = [JOINER, NON_JOINER, MONGOLIAN_VOWEL_SEPARATOR]
    .filter(invisible => run.indexOf(invisible) >= 0 && shapesJoint(before, invisible, after))
    .sort((a, b) => run.indexOf(a) - run.indexOf(b))
  return first
}

/** Between two marks, U+034F stops normalization from swapping them. So does any other joiner. */
const barrierIn = (before: number, run: string, after: number): string =>
  run.indexOf(GRAPHEME_JOINER) >= 0 && hasTrait(before, Trait.Mark) && hasTrait(after, Trait.Mark)
    ? GRAPHEME_JOINER
    : ''

const hasDots = (codePoint: number): boolean =>
  codePoint > CodePoint.BrailleBlank && codePoint <= CodePoint.LastBraille

/** What must stay of a run of invisible characters that stands between two code points. */
export const shapingPartOf = (before: number, run: string, after: number): string => {
  // With nothing between them, two lone surrogates would become a character that was never there.
  if (isHigh(before) && isLow(after)) return stringOfPoint(pointAt(run, 0))

  // Beside dots, blank cells are the spaces of Braille. What comes after a blank cell shapes nothing.
  const blank = hasDots(before) || hasDots(after) ? run.indexOf(BRAILLE_BLANK) : -1
  if (blank >= 0) {
    const front =
      blank > 0 ? shapingPartOf(before, run.slice(0, blank), CodePoint.BrailleBlank) : ''
    return front + run.replace(/[^\u2800]+/g, '')
  }
  const kept = variantIn(before, run, after) + joinerIn(before, run, after)
  return kept || barrierIn(before, run, after)
}
