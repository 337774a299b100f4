/** A run of text, and who wrote it. */
export interface Piece {
  readonly text: string
  /** The index of the value. The template has none, and `unsafeUrl` and a base count as the template. */
  readonly hole: number | undefined
}

/** A stretch of a URL. An empty value has a piece too, so it keeps its place. */
export type Pieces = readonly Piece[]

export const NOTHING: Pieces = []

export const fromTemplate = (text: string): Piece => ({ text, hole: undefined })
export const isValue = (piece?: Piece): boolean => piece?.hole !== undefined
export const hasValue = (pieces = NOTHING): boolean => pieces.some(isValue)

/** The text of a piece, if the template wrote it. */
export const templateText = (piece?: Piece): string => (piece && !isValue(piece) ? piece.text : '')

export const textOf = (pieces = NOTHING): string => pieces.reduce((all, { text }) => all + text, '')
export const templateTextOf = (pieces: Pieces): string => pieces.map(templateText).join('')
export const valueTextOf = (pieces = NOTHING): string => textOf(pieces.filter(isValue))

/** V8 takes the index -1 for a name, and is slow to look that up. */
export const last = <Item>(items: readonly Item[]): Item | undefined =>
  items[Math.max(items.length - 1, 0)]

interface Cut {
  readonly before: Pieces
  readonly rest: Pieces
}

/** Cuts right before a character of the piece at an index. */
const cutInside = (pieces: Pieces, index: number, offset: number): Cut => {
  const rest = pieces.slice(index)
  if (offset === 0) return { before: pieces.slice(0, index), rest }
  const { text, hole } = pieces[index]
  const before = pieces.slice(0, index + 1)
  before[index] = { text: text.slice(0, offset), hole }
  rest[0] = { text: text.slice(offset), hole }
  return { before, rest }
}

/** Cuts before the first character that matches. The rest is empty if none does. */
export const cutBefore = (pieces: Pieces, delimiter: RegExp): Cut => {
  for (let index = 0; index < pieces.length; index++) {
    const offset = pieces[index].text.search(delimiter)
    if (offset >= 0) return cutInside(pieces, index, offset)
  }
  return { before: pieces, rest: NOTHING }
}

/** Cuts before the last of a character, if there is one. */
export const cutBeforeLast = (pieces: Pieces, delimiter: string): Cut | undefined => {
  for (let index = pieces.length - 1; index >= 0; index--) {
    const offset = pieces[index].text.lastIndexOf(delimiter)
    if (offset >= 0) return cutInside(pieces, index, offset)
  }
  return undefined
}

/** Leaves out a delimiter of this length, with which the first piece begins. */
export const skip = (pieces: Pieces, length: number): Pieces => {
  const { text, hole } = pieces[0]
  if (text.length === length) return pieces.slice(1)
  const rest = pieces.slice()
  rest[0] = { text: text.slice(length), hole }
  return rest
}

/** Splits wherever `textsOf` splits a piece. What follows a value's delimiter has a value in it. */
export const split = (pieces: Pieces, textsOf: (piece: Piece) => string[]): Pieces[] => {
  const fields: Piece[][] = [[]]
  for (const piece of pieces)
    textsOf(piece).forEach((text, index) => {
      if (index > 0) fields.push([])
      const isEmptyValue = isValue(piece) && (index > 0 || piece.text === '')
      if (text !== '' || isEmptyValue) fields[fields.length - 1].push({ text, hole: piece.hole })
    })
  return fields
}
