import { resultFor } from '../../core/read/order.js'
import { cut, isSurrogate, pointAt, widthOf } from '../../core/read/read.js'
import type { Like, TextLike } from '../../core/types.js'
import { concatenate } from '../../core/write/concatenate.js'
import { asString } from '../../core/write/convert.js'
import { escapePoints } from '../../core/write/escape.js'
import { letterKindAt } from '../../segment/internal/letters.js'
import { Letter } from '../../segment/tables/letterKinds.js'

/** What follows digits to make an English ordinal, which lodash keeps as one word. */
const ORDINAL = /^(?:(?:1st|2nd|3rd|[04-9]th)(?![a-z\d])|(?:1ST|2ND|3RD|[04-9]TH)(?![A-Z\d]))/

const kindAt = (text: TextLike, index: number): Letter => {
  if (index >= text.length) return Letter.None
  return isSurrogate(pointAt(text, index)) ? Letter.Uncased : letterKindAt(text, index)
}

/** The index after the character at `index` and its marks. */
const afterCharacter = (text: TextLike, index: number): number => {
  do index += widthOf(pointAt(text, index))
  while (kindAt(text, index) === Letter.Mark)
  return index
}

const endOfWord = (text: TextLike, start: number): number => {
  let last = kindAt(text, start)
  for (let index = afterCharacter(text, start); ; index = afterCharacter(text, index)) {
    const next = kindAt(text, index)
    if (last < Letter.Upper || next < Letter.Upper) {
      if (next === last) continue
      const isOrdinal =
        last === Letter.Digit &&
        ORDINAL.test(asString(cut(text, index - 1, Math.min(index + 3, text.length))))
      return isOrdinal ? index + 2 : index
    }
    // The last capital of a run begins the next word, as in XMLHttp.
    if (
      next === Letter.Upper &&
      (last !== Letter.Upper || kindAt(text, afterCharacter(text, index)) === Letter.Lower)
    )
      return index
    last = next
  }
}

/** Cuts text into the words of an identifier, recases each, and joins them. */
export const restyle = <T extends TextLike>(
  name: string,
  text: T,
  separator: string,
  recase: (word: TextLike, isFirst: boolean) => TextLike,
): Like<T> => {
  const plain: TextLike = escapePoints(name, text, codePoint =>
    codePoint === 0x27 || codePoint === 0x2019 ? '' : undefined,
  )
  const pieces: TextLike[] = []
  for (let start = 0, end; start < plain.length; start = end) {
    const isWord = kindAt(plain, start) > Letter.Mark
    end = isWord ? endOfWord(plain, start) : afterCharacter(plain, start)
    if (!isWord) continue
    const isFirst = pieces.length === 0
    pieces.push(isFirst ? '' : separator, recase(cut(plain, start, end), isFirst))
  }
  return resultFor(text, concatenate(name, text, pieces))
}
