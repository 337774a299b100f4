import { unitAt } from '../../../../core/read/read.js'
import type { TextLike } from '../../../../core/types.js'
import { Hangul, isSyllable } from '../../../../normalize/door/hangul.js'
import { isCapital } from '../../../tables/capitals.js'
import { isCommonLetter } from '../../finder/wholeWord.js'
import { type Automaton, Bits } from './starters.js'

/** Whether a word may begin with this starter of the key of the character at an index. */
const mayBeginWord = (text: TextLike, index: number, starter: number): boolean => {
  const unit = unitAt(text, index)
  const before = index > 0 ? unitAt(text, index - 1) : 0
  if (isSyllable(unit)) return starter < Hangul.VBase && !isSyllable(before)
  return (
    !isCommonLetter(before) || !isCommonLetter(unit) || (unit !== starter && isCapital(unit) > 0)
  )
}

/**
 * Passes a text that has the letters in order. Each is where a word may begin or, unless they are
 * initials, in the word of the one before.
 */
export const inOrder =
  (isInitials: boolean): Automaton =>
  ({ places, all }, { count, units, indices }, text) => {
    /** The places that letters in order have reached, and those that they reached in this word. */
    let reached = 0
    let inWord = 0
    for (let place = 0; place < count && reached !== all; place++) {
      const unit = units[place]
      if (unit === 0x20) inWord = 0
      const next = ((reached << 1) | 1) & places[unit & Bits.Low] & ~inWord
      if (next === 0) continue
      if (mayBeginWord(text, indices[place], unit)) inWord |= next
      else if (!isInitials) inWord |= next & (inWord << 1)
      reached |= inWord
    }
    return reached === all
  }
