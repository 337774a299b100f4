import type { TextLike } from '../../core/types.js'
import { type Edits, splice } from '../../core/write/edits.js'
import type { LineWriter } from './breaking.js'
import { closing, isClosing, isPlain, opening } from './style.js'
import { always, moveTo, nextEscape, type Styled } from './styled.js'

/** Carries out in the styled text what was decided on the plain text. No line leaves a style open. */
export const lineWriter = (
  edits: Edits<TextLike>,
  styled: Styled<TextLike>,
  lineBreak: string,
): LineWriter => {
  const { style } = styled
  const insert = (offset: number, string: string): void => splice(edits, offset, offset, string)
  return {
    replace(start, end, by) {
      // The escapes among the characters stay.
      for (let from = start, to; from < end; from = to) {
        const offset = moveTo(styled, from, always)
        to = Math.min(nextEscape(styled), end)
        splice(edits, offset, offset + to - from, by)
      }
    },
    breakAt(index) {
      const offset = moveTo(styled, index, isClosing)
      insert(offset, isPlain(style) ? lineBreak : closing(style) + lineBreak + opening(style))
    },
    passLineEnd(start, end) {
      const before = moveTo(styled, start, always)
      if (isPlain(style)) return
      insert(before, closing(style))
      const after = moveTo(styled, end - 1, always) + 1
      insert(after, opening(style))
    },
  }
}
