import { cut, like } from '../../core/read/read.js'
import type { Like, TextLike } from '../../core/types.js'
import { asString } from '../../core/write/convert.js'
import { surround } from '../../core/write/surround.js'
import { eachEscape, withoutEscapes } from './escapes.js'
import { applyEscape, closing, isClosing, opening, type Style } from './style.js'

/**
 * A text, read as the plain text that it shows. Positions are in that, and the cursor turns rising
 * ones into offsets in the text itself, keeping track of the style.
 */
export interface Styled<T extends TextLike> {
  readonly text: T
  readonly plain: TextLike
  /** The start and end of each escape. */
  readonly edges: number[]
  readonly style: Style
  /** The place in `edges` of the next escape, and the length of those before it. */
  next: number
  hidden: number
}

export const readStyled = <T extends TextLike>(name: string, text: T): Styled<T> => {
  const plain = withoutEscapes(name, text)
  const edges: number[] = []
  if (plain.length < text.length) eachEscape(text, (start, end) => edges.push(start, end))
  return { text, plain, edges, style: { settings: new Map(), link: '' }, next: 0, hidden: 0 }
}

/** The position of the next escape, or `Infinity`. */
export const nextEscape = ({ edges, next, hidden }: Styled<TextLike>): number =>
  next < edges.length ? edges[next] - hidden : Infinity

/** Passes the escapes before a position, and those right at it that `passes` takes. Gives its offset. */
export const moveTo = (
  styled: Styled<TextLike>,
  position: number,
  passes: (escape: string) => boolean,
): number => {
  const { text, edges } = styled
  while (nextEscape(styled) <= position) {
    const escape = asString(cut(text, edges[styled.next], edges[styled.next + 1]))
    if (nextEscape(styled) === position && !passes(escape)) break
    applyEscape(styled.style, escape)
    styled.next += 2
    styled.hidden += escape.length
  }
  return position + styled.hidden
}

export const always = (): boolean => true

/** The text between two positions. What is open is opened again at one cut, and closed at the other. */
export const excerpt = <T extends TextLike>(
  name: string,
  styled: Styled<T>,
  from: number,
  to: number,
): Like<T> => {
  const { text, plain, style } = styled
  if (from === 0 && to === plain.length) return like(text)
  if (from >= to) return cut(text, 0, 0)
  const start = from === 0 ? 0 : moveTo(styled, from, always)
  const head = opening(style)
  const end = to === plain.length ? text.length : moveTo(styled, to, isClosing)
  return like(
    surround(name, head, cut(text, start, end), to === plain.length ? '' : closing(style)),
  )
}
