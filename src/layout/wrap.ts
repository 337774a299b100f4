import { outOfRange } from '../core/check/checks.js'
import { checkOptions } from '../core/check/options.js'
import type { Like, TextLike } from '../core/types.js'
import { asString } from '../core/write/convert.js'
import { type Edits, finishEdits, splice, startEdits } from '../core/write/edits.js'
import { breakLines } from './internal/breaking.js'
import { widthOfText } from './internal/columns.js'
import { checkAmbiguous, checkWidth } from './internal/options.js'
import { closing, isClosing, opening } from './internal/style.js'
import { always, moveTo, nextEscape, readStyled, type Styled } from './internal/styled.js'
import type { WrapOptions } from './types.js'

const NAME = 'wrap'

/** Replaces the plain text between two positions, and keeps the escapes among it. */
const replaceVisible = (
  edits: Edits<TextLike>,
  styled: Styled<TextLike>,
  start: number,
  end: number,
  by: string,
): void => {
  for (let from = start, to; from < end; from = to) {
    const offset = moveTo(styled, from, always)
    to = Math.min(nextEscape(styled), end)
    splice(edits, offset, offset + to - from, by)
  }
}

const insertBreak = (
  edits: Edits<TextLike>,
  styled: Styled<TextLike>,
  position: number,
  lineBreak: string,
): void => {
  const offset = moveTo(styled, position, isClosing)
  const { style } = styled
  const isPlain = style.settings.size === 0 && style.link === ''
  splice(edits, offset, offset, isPlain ? lineBreak : closing(style) + lineBreak + opening(style))
}

/**
 * Breaks text into lines of at most `width` columns, where UAX #14 allows, with LF between them.
 * The spaces at a break go, and a soft hyphen there shows as `-`. The text's own line ends and
 * leading spaces stay. A style or link is closed at a break, and opened again after it.
 *
 * A word that is wider than a line starts a new one, and is cut between graphemes unless
 * `breakWords` is `false`. O(n).
 *
 * @example
 * wrap(7)('a well-known fact') // => 'a well-\nknown\nfact'
 * wrap(6, { indent: '  ' })('你好世界，再见') // => '你好世\n  界，\n  再见'
 */
export const wrap = (width: number, options: WrapOptions = {}) => {
  checkWidth(NAME, width)
  const { indent = '', breakWords = true } = checkOptions(NAME, options, {
    indent: 'text',
    breakWords: 'boolean',
    ambiguous: 'number',
  })
  const isWide = checkAmbiguous(NAME, options)
  const margin = widthOfText(NAME, indent, isWide)
  if (margin >= width) throw outOfRange(NAME, `an indent narrower than ${width}`, margin)
  const lineBreak = `\n${asString(indent)}`

  return <T extends TextLike>(text: T): Like<T> => {
    const styled = readStyled(NAME, text)
    const edits = startEdits(NAME, text)
    breakLines(
      styled.plain,
      { width, margin, breakWords, isWide },
      (start, end, breaks, showsHyphen) => {
        if (showsHyphen) replaceVisible(edits, styled, start, end, '-')
        if (breaks) insertBreak(edits, styled, showsHyphen ? end : start, lineBreak)
        if (!showsHyphen) replaceVisible(edits, styled, start, end, '')
      },
    )
    return finishEdits(edits)
  }
}
