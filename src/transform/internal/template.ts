import { cut } from '../../core/read/read.js'
import type { TextLike } from '../../core/types.js'
import { concatenate } from '../../core/write/concatenate.js'

/** A match, as a replacement template sees it. */
export interface Match extends ArrayLike<string | undefined> {
  readonly 0: string
  readonly index: number
  readonly groups?: Readonly<Record<string, string | undefined>>
}

type Part = (match: Match, text: TextLike) => TextLike

const partOf = (symbol: string): Part => {
  if (symbol === '$') return () => '$'
  if (symbol === '&') return match => match[0]
  if (symbol === '`') return (match, text) => cut(text, 0, match.index)
  if (symbol === "'") return (match, text) => cut(text, match.index + match[0].length, text.length)
  if (symbol[0] === '<') return match => match.groups?.[symbol.slice(1, -1)] ?? ''
  return match => {
    // Two digits that name no capture are read as one digit and a literal one.
    const digits = Number(symbol) < match.length ? symbol : symbol[0]
    const place = Number(digits)
    if (place === 0 || place >= match.length) return `$${symbol}`
    return (match[place] ?? '') + symbol.slice(digits.length)
  }
}

/** Prepares ECMA-262's GetSubstitution. `$<name>` means nothing unless there are named groups. */
export const readTemplate = (name: string, template: string, hasGroups: boolean) => {
  // No name ends past the last ">", and searching there for each "$<" would be quadratic.
  const namesEnd = hasGroups ? template.lastIndexOf('>') + 1 : 0
  const parts = [
    template.slice(0, namesEnd).split(/\$([$&`']|\d\d?|<[^>]*>)/),
    template.slice(namesEnd).split(/\$([$&`']|\d\d?)/),
  ]
    // Even places hold literal text, and odd ones what follows a dollar sign.
    .map(pieces => pieces.map((piece, place) => (place % 2 ? partOf(piece) : () => piece)))
    .reduce((first, second) => first.concat(second))
  return (match: Match, text: TextLike): string =>
    concatenate(
      name,
      '',
      parts.map(part => part(match, text)),
    )
}
