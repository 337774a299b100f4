// Initials, beginnings and dropped letters. Each finds a word as pieces that begin words of the text.
// They differ in how a piece goes on, and in which words may lie between two pieces.

import { pointAt } from '../../../core/read/read.js'
import type { TextLike, TextRange } from '../../../core/types.js'
import { isCapital } from '../../tables/capitals.js'
import { Role, searchRoleOf } from '../../tables/searchRoles.js'
import { type Gaps, noGaps } from '../finder/wholeWord.js'
import { type Hit, HitKind, type Run } from './hits.js'
import { endsWordOrHump, type Context, eachLetter, beginsWordOrHump } from './letters.js'
import { Umlaut } from './queryKeys.js'

/** A word of this many letters cannot lie between initials, as "of" and "the" can. */
const LONG_WORD = 4

const MOST_WORDS_BETWEEN = 2

/** A letter of the text that was matched, and so the end of an attempt. */
interface Step extends TextRange {
  /** The numbers of its word and of the letter, counted through the text. */
  readonly word: number
  readonly letter: number
  readonly before: Step | undefined
}

/** What lies before the letter that is being read. */
interface Read {
  /** The numbers of the last word and letter. */
  word: number
  letter: number
  /** The number of the last long word. */
  longWord: number
}

export interface Style {
  readonly kind: HitKind
  /** Whether an attempt may begin its next piece at the word that comes now. */
  readonly mayJump: (last: Step, read: Read) => boolean
  /** Whether its piece may take the letter that comes now, inside a word. */
  readonly mayGoOn: (last: Step, read: Read) => boolean
}

const isNear: Style['mayJump'] = (last, read) => read.word - last.word <= MOST_WORDS_BETWEEN
const passesOnlyShortWords: Style['mayJump'] = (last, read) => last.word >= read.longWord
const never = (): boolean => false

export const INITIALS: Style = {
  kind: HitKind.AcrossWords,
  mayJump: passesOnlyShortWords,
  mayGoOn: never,
}

/** These take only capitals, and rank as a whole word. */
export const CAPITAL_INITIALS: Style = {
  kind: HitKind.BeginsWord,
  mayJump: passesOnlyShortWords,
  mayGoOn: never,
}

export const BEGINNINGS: Style = {
  kind: HitKind.Beginnings,
  mayJump: isNear,
  mayGoOn: (last, read) => last.letter === read.letter,
}

export const DROPPED_LETTERS: Style = {
  kind: HitKind.DroppedLetters,
  mayJump: isNear,
  mayGoOn: (last, read) => last.word === read.word,
}

const hitOf = (style: Style, text: TextLike, last: Step, gaps: Gaps): Hit => {
  const pieces: TextRange[] = []
  for (let step: Step | undefined = last; step; step = step.before) {
    const next = pieces.length > 0 && pieces[0].start <= step.end ? pieces.shift() : undefined
    pieces.unshift({ start: step.start, end: (next ?? step).end })
  }
  const isWhole =
    style === CAPITAL_INITIALS ||
    pieces.every(({ start, end }) => endsWordOrHump(text, start, end, gaps))
  return { start: pieces[0].start, end: last.end, kind: style.kind, isWhole, pieces }
}

/** A hit ends as early as it can, and its pieces then stand as late as they can. Hits do not overlap. */
export const abbreviationRun =
  (context: Context, letters: readonly number[], style: Style): Run =>
  (text, visit) => {
    const gaps = noGaps()
    const read: Read = { word: 0, letter: 0, longWord: 0 }
    /** For each place, the latest attempt that has got so far. It can do all that an earlier one can. */
    let attempts: Step[] = []
    let wordStart = -1
    let size = 0

    eachLetter(context, text, 0, (found, start, end) => {
      // The mark of an umlaut is an e, or else nothing.
      const isMark = found === Umlaut.Mark
      const opens = start > wordStart && beginsWordOrHump(text, start, end, gaps)
      const word = opens ? read.word + 1 : read.word
      const letter = isMark ? read.letter : read.letter + 1

      for (let place = attempts.length; place >= 0; place--) {
        if (letters[place] !== (isMark ? Umlaut.Spelled : found)) continue
        if (style === CAPITAL_INITIALS && !isCapital(pointAt(text, start))) continue
        // Of two letters in one word the first can do more, and leaves fewer holes in a highlight.
        if (style === DROPPED_LETTERS && attempts[place]?.word === word) continue
        const before = place > 0 ? attempts[place - 1] : undefined
        const follows = before ? (opens ? style.mayJump : style.mayGoOn)(before, read) : opens
        if (follows) attempts[place] = { start, end, word, letter, before }
      }

      if (opens) {
        wordStart = start
        // In a script without spaces each letter begins a word, but not one that initials pass over.
        size = searchRoleOf(found) === Role.Unspaced ? LONG_WORD : 1
      } else if (!isMark) size++
      if (size === LONG_WORD) read.longWord = word
      read.word = word
      read.letter = letter

      if (attempts.length < letters.length) return false
      const hit = hitOf(style, text, attempts[letters.length - 1], gaps)
      attempts = []
      return visit(hit)
    })
  }
