// Cuts styled text so that what is kept looks the same, and leaves the terminal as it should be.

import { cut, like } from '../../core/read/read.js'
import type { Like, TextLike } from '../../core/types.js'
import { concatenate } from '../../core/write/concatenate.js'
import { surround } from '../../core/write/surround.js'
import { withoutEscapes } from './escapes.js'
import { closing, isClosing, opening, plainStyle, type Style } from './style.js'
import { always, escapeAt, moveTo, type Styled } from './styled.js'

/**
 * The escapes that switch a mode of the terminal. With CSI: set and reset mode, scrolling region,
 * cursor shape, keyboard protocols and soft reset. With ESC alone: back to ASCII, the second
 * character set, and the keypad. And SI. The way into a character set is part of a `Style`.
 */
const MODE =
  /^(?:(?:\x1b\[|\x9b)(?:[?\d;]*[hlr]|\d* q|[<>]\d*u|>[\d;]*m|!p)|\x1b(?:\(B|\)[0-~]|[=>])|\x0f)$/

/** The mode escapes between two places in `edges`, each only the last time that it comes. */
const modesAmong = (styled: Styled<TextLike>, first: number, end: number): string[] => {
  const modes = new Set<string>()
  for (let place = first; place < end; place += 2) {
    const escape = escapeAt(styled, place)
    modes.delete(escape)
    if (MODE.test(escape)) modes.add(escape)
  }
  return Array.from(modes)
}

/** Closes a style, and adds the mode escapes that closing it has not written already. */
const closingWith = (style: Style, modes: string[]): string => {
  const escapes = closing(style)
  return escapes + modes.filter(mode => escapes.indexOf(mode) < 0).join('')
}

const copyOf = (style: Style): Style => ({ ...style, settings: new Map(style.settings) })

const change = (from: Style, to: Style): string =>
  opening(from) === opening(to) && closing(from) === closing(to) ? '' : closing(from) + opening(to)

/** The text between two positions. What is open is opened again at one cut, and closed at the other. */
export const excerpt = <T extends TextLike>(
  name: string,
  styled: Styled<T>,
  from: number,
  to: number,
): Like<T> => {
  const { text, plain, edges, style } = styled
  if (from === 0 && to === plain.length) return like(text)
  if (from >= to)
    return like(surround(name, modesAmong(styled, 0, edges.length).join(''), cut(text, 0, 0), ''))
  const start = from === 0 ? 0 : moveTo(styled, from, always)
  const head = modesAmong(styled, 0, styled.next).join('') + opening(style)
  if (to === plain.length) return like(surround(name, head, cut(text, start, text.length), ''))
  const end = moveTo(styled, to, isClosing)
  const tail = closingWith(style, modesAmong(styled, styled.next, edges.length))
  return like(surround(name, head, cut(text, start, end), tail))
}

/** The text with an ellipsis in place of what lies between two positions, in the style at `model`. */
export const elide = <T extends TextLike>(
  name: string,
  styled: Styled<T>,
  from: number,
  to: number,
  ellipsis: string,
  model: number,
): Like<T> => {
  const { text, plain, edges, style } = styled
  const front = cut(text, 0, from === 0 ? 0 : moveTo(styled, from, isClosing))
  const frontStyle = copyOf(style)
  const firstDropped = styled.next

  moveTo(styled, model, always)
  // The line-drawing set would garble the letters of an ellipsis.
  const ownStyle = ellipsis ? { ...copyOf(style), charset: '', shift: '' } : frontStyle

  const hasBack = to < plain.length
  const back = cut(text, hasBack ? moveTo(styled, to, always) : text.length, text.length)
  const backStyle = hasBack ? style : plainStyle()
  const modes = modesAmong(styled, firstDropped, hasBack ? styled.next : edges.length)

  // A mode escape, or an escape in the ellipsis, may undo a part of the style.
  const keepsStyle = modes.length === 0 && withoutEscapes(name, ellipsis) === ellipsis
  const leave = keepsStyle
    ? change(ownStyle, backStyle)
    : closingWith(ownStyle, modes) + opening(backStyle)
  return concatenate(name, text, [front, change(frontStyle, ownStyle), ellipsis, leave, back])
}
