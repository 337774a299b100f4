/** A run of text, and who wrote it. `unsafeUrl` and a base count as the template. */
export interface Piece {
  readonly text: string
  readonly isValue: boolean
}

/** A stretch of a URL. An empty value has a piece too, so it keeps its place. */
export type Pieces = readonly Piece[]

export const own = (text: string): Piece => ({ text, isValue: false })
export const last = <Item>(items: readonly Item[]): Item | undefined => items[items.length - 1]
export const textOf = (pieces: Pieces): string => pieces.reduce((all, { text }) => all + text, '')
export const hasValue = (pieces: Pieces = []): boolean => pieces.some(piece => piece.isValue)

/** The text of a piece, if the template wrote it. */
export const ownText = (piece?: Piece): string => (piece && !piece.isValue ? piece.text : '')
export const ownTextOf = (pieces: Pieces): string => pieces.map(ownText).join('')

/** The offset of the first of these characters, or else the length of the text. */
export const offsetOfAny = (text: string, characters: string): number => {
  let first = text.length
  for (let index = 0; index < characters.length; index++) {
    const offset = text.indexOf(characters[index])
    if (offset >= 0 && offset < first) first = offset
  }
  return first
}

export const hasAny = (text: string, characters: string): boolean =>
  offsetOfAny(text, characters) < text.length

/** Cuts right before the character at an offset. The rest is empty if the text ends there. */
export const cutAt = (pieces: Pieces, offset: number): [before: Pieces, rest: Pieces] => {
  let index = 0
  for (; index < pieces.length && offset >= pieces[index].text.length; index++)
    offset -= pieces[index].text.length
  const [before, rest] = [pieces.slice(0, index), pieces.slice(index)]
  if (offset <= 0) return [before, rest]
  const { text, isValue } = rest[0]
  before.push({ text: text.slice(0, offset), isValue })
  rest[0] = { text: text.slice(offset), isValue }
  return [before, rest]
}

export const cutBefore = (pieces: Pieces, delimiters: string): [before: Pieces, rest: Pieces] =>
  cutAt(pieces, offsetOfAny(textOf(pieces), delimiters))

/** Leaves out a delimiter of this length, with which the first piece begins. */
export const skip = ([first, ...rest]: Pieces, length: number): Pieces => {
  const text = first.text.slice(length)
  return text || first.isValue ? [{ text, isValue: first.isValue }, ...rest] : rest
}

/** Splits wherever `textsOf` splits a piece. What follows a value's delimiter has a value in it. */
export const split = (pieces: Pieces, textsOf: (piece: Piece) => string[]): Pieces[] => {
  const fields: Piece[][] = [[]]
  for (const piece of pieces) {
    const { isValue } = piece
    const [first, ...others] = textsOf(piece)
    if (others.length === 0) fields[fields.length - 1].push(piece)
    else if (first) fields[fields.length - 1].push({ text: first, isValue })
    for (const text of others) fields.push(text || isValue ? [{ text, isValue }] : [])
  }
  return fields
}
