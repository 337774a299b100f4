import { type Step, stepCodePoint } from '../../core/read/pieces.js'
import { peek, pointAt } from '../../core/read/read.js'
import type { TextLike } from '../../core/types.js'
import { valueAt } from '../../trie/valueAt.js'
import { Word, wordBreak } from '../tables/wordBreak.js'

const classAt = (text: TextLike, index: number): Word => valueAt(wordBreak, pointAt(text, index))

// Groups of classes. The ranges rely on the order that scripts/tables/generators/segment.mjs gives the enum.
const isExtender = (value: Word): boolean => value === Word.Extend || value === Word.ZWJ
const isLetter = (value: Word): boolean =>
  value >= Word.PictographicLetter && value <= Word.HebrewLetter
const isLetterOrNumber = (value: Word): boolean => isLetter(value) || value === Word.Numeric
const isWordPart = (value: Word): boolean =>
  value >= Word.PictographicLetter && value <= Word.ExtendNumLet
const isMidPunctuation = (value: Word): boolean =>
  value >= Word.MidLetter && value <= Word.DoubleQuote
const isNewline = (value: Word): boolean => value >= Word.Newline

/** WB5, WB7a, WB8 to WB10, and WB13 to WB13b. */
const areJoined = (last: Word, next: Word): boolean => {
  if (last === Word.ExtendNumLet) return isWordPart(next)
  if (last === Word.Katakana) return next === Word.Katakana || next === Word.ExtendNumLet
  if (last === Word.HebrewLetter && next === Word.SingleQuote) return true
  return isLetterOrNumber(last) && (isLetterOrNumber(next) || next === Word.ExtendNumLet)
}

/** WB6, WB7, WB7b, WB7c, WB11 and WB12: punctuation inside a word or number. */
const isBridge = (last: Word, middle: Word, next: Word): boolean => {
  if (middle === Word.DoubleQuote) return last === Word.HebrewLetter && next === Word.HebrewLetter
  if (last === Word.Numeric) return next === Word.Numeric && middle !== Word.MidLetter
  return isLetter(last) && isLetter(next) && middle !== Word.MidNum
}

/** The step from one word boundary of UAX #29 to the next. */
export const stepWord: Step = (text, start, length) => {
  /** The class just before `index`, and the last one that is no extender. */
  let previous = classAt(text, start)
  let last = previous
  let index = stepCodePoint(text, start, length)
  // WB3 and WB3a
  if (isNewline(last)) return last === Word.CR && peek(text, index) === 0x0a ? index + 1 : index

  while (index < length) {
    let next = classAt(text, index)
    let end = stepCodePoint(text, index, length)
    let isJoined =
      // WB4, WB3c and WB3d
      isExtender(next) ||
      (previous === Word.ZWJ && (next === Word.Pictographic || next === Word.PictographicLetter)) ||
      (previous === Word.WSegSpace && next === Word.WSegSpace) ||
      areJoined(last, next)

    if (last === Word.RegionalIndicator && next === last) {
      // WB15 and WB16. After two, the flag is complete.
      isJoined = true
      next = Word.Other
    } else if (isMidPunctuation(next)) {
      let ahead = end
      while (ahead < length && isExtender(classAt(text, ahead)))
        ahead = stepCodePoint(text, ahead, length)
      if (ahead < length && isBridge(last, next, classAt(text, ahead))) {
        isJoined = true
        next = classAt(text, ahead)
        end = stepCodePoint(text, ahead, length)
      }
    }
    if (!isJoined) break
    if (!isExtender(next)) last = next
    previous = next
    index = end
  }
  return index
}
