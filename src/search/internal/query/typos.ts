import type { TextLike } from '../../../core/types.js'
import { type Gaps, noGaps } from '../finder/wholeWord.js'
import { type Hit, HitKind, type Run } from './hits.js'
import { endsWordOrHump, type Context, eachLetter, beginsWordOrHump } from './letters.js'
import { Umlaut } from './queryKeys.js'

/** A word may have a typo for each time that it has this many letters. */
const LETTERS_PER_TYPO = 4

const MOST_TYPOS = 2

export const typosAllowed = (letters: readonly number[]): number =>
  Math.min(Math.floor(letters.length / LETTERS_PER_TYPO), MOST_TYPOS)

/** Finds the letters with up to `most` edits, from the start of a word to any place. */
export const typoRun = (context: Context, letters: readonly number[], most: number): Run => {
  const firstColumn = [0, ...letters].map((_, count) => count)

  /**
   * Fills in the table of edit distances, a column for each letter of the text. A column has the
   * edits that turn each beginning of the word into the text so far.
   */
  const hitAt = (text: TextLike, start: number, gaps: Gaps): Hit | undefined => {
    let column = firstColumn
    let columnBefore = column
    let letterBefore = -1
    let fewest = most + 1
    let end = -1

    eachLetter(context, text, start, (letter, letterStart, letterEnd) => {
      // The mark of an umlaut is an e, or else nothing.
      const isMark = letter === Umlaut.Mark
      const read = isMark ? Umlaut.Spelled : letter
      const extra = isMark ? 0 : 1
      const next = [column[0] + extra]
      let least = next[0]
      for (let place = 0; place < letters.length; place++) {
        const wrong = read === letters[place] ? 0 : 1
        let edits = Math.min(column[place] + wrong, column[place + 1] + extra, next[place] + 1)
        if (place > 0 && letterBefore === letters[place] && read === letters[place - 1])
          edits = Math.min(edits, columnBefore[place - 1] + 1)
        next.push(edits)
        least = Math.min(least, edits)
      }
      if (!isMark) {
        columnBefore = column
        letterBefore = letter
      }
      column = next

      // A hit grows for as long as that costs nothing, but not into the next word.
      const edits = column[letters.length]
      if (edits < fewest || (edits === fewest && letterStart <= end)) {
        fewest = edits
        end = letterEnd
      }
      return least > most
    })
    if (end < 0) return undefined
    const kind = fewest < MOST_TYPOS ? HitKind.Typo : HitKind.TwoTypos
    return { start, end, kind, isWhole: endsWordOrHump(text, start, end, gaps) }
  }

  return (text, visit) => {
    const gaps = noGaps()
    let tried = -1
    eachLetter(context, text, 0, (_, start, end) => {
      const hit =
        start > tried && beginsWordOrHump(text, start, end, gaps) && hitAt(text, start, gaps)
      tried = start
      return hit ? visit(hit) : false
    })
  }
}
