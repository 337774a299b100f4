import { cut } from '../../core/read/read.js'
import type { TextLike } from '../../core/types.js'
import { asString } from '../../core/write/convert.js'
import { eachEscape, withoutEscapes } from './escapes.js'
import { applyEscape, plainStyle, type Style } from './style.js'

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
  return { text, plain, edges, style: plainStyle(), next: 0, hidden: 0 }
}

/** The position of the next escape, or `Infinity`. */
export const nextEscape = ({ edges, next, hidden }: Styled<TextLike>): number =>
  next < edges.length ? edges[next] - hidden : Infinity

/** The escape at a place in `edges`. */
export const escapeAt = ({ text, edges }: Styled<TextLike>, place: number): string =>
  asString(cut(text, edges[place], edges[place + 1]))

/** Passes the escapes before a position, and those right at it that `passes` takes. Gives its offset. */
export const moveTo = (
  styled: Styled<TextLike>,
  position: number,
  passes: (escape: string) => boolean,
): number => {
  while (nextEscape(styled) <= position) {
    const escape = escapeAt(styled, styled.next)
    if (nextEscape(styled) === position && !passes(escape)) break
    applyEscape(styled.style, escape)
    styled.next += 2
    styled.hidden += escape.length
  }
  return position + styled.hidden
}

export const always = (): boolean => true
