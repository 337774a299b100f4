// Puts a URL together for `url` and `html`: steps 1 and 2 for each value in turn.

import { interleave } from '../template.js'
import { isTrusted } from './base.js'
import { type Hole, type Place, placesIn, type Prefix, type UrlTag } from './holes.js'
import { fromTemplate, isValue, last, type Piece, type Pieces } from './pieces.js'
import { type Outline, outlineOf, type Parts, read } from './read.js'
import { prefixOf, type Role, roleOf, write } from './roles.js'
import { trimEnd } from './text.js'

/** A value as it was given. The piece has its text before any encoding. */
interface Given {
  readonly value: unknown
  readonly items: readonly string[]
  readonly piece: Piece
}

interface Call {
  readonly tag: UrlTag
  readonly literals: readonly string[]
  readonly given: readonly Given[]
}

/** What became of a value. `unsafeUrl` has only a piece and a prefix, except as a base. */
export interface Written {
  readonly piece: Piece
  /** What a value right after this one follows. */
  readonly prefix?: Prefix
  readonly hole?: Hole
  readonly role?: Role
  /** The places that held for this value. */
  readonly places?: readonly Place[]
}

export interface Assembly {
  readonly url: string
  /** The literals, with the piece of each value between them. */
  readonly pieces: Pieces
  readonly written: readonly Written[]
  /** The parts as the template has them, and as a parser finds them in `url`. */
  readonly meant: Parts
  readonly found: Outline
}

const between = (literals: readonly string[], pieceAt: (index: number) => Piece): Pieces => {
  const pieces = [fromTemplate(literals[0])]
  for (let index = 1; index < literals.length; index++)
    pieces.push(pieceAt(index - 1), fromTemplate(literals[index]))
  return pieces
}

const beginsUrl = ({ literals }: Call, index: number): boolean =>
  index === 0 && trimEnd(literals[0]) === ''

const takesRole = (call: Call, index: number): boolean =>
  isValue(call.given[index].piece) || beginsUrl(call, index)

/** The URL so far. A hole is empty until it is written, so a value has no say in its own place. */
const draftOf = (call: Call, written: readonly Written[]): Pieces =>
  between(call.literals, index => {
    if (index < written.length) return written[index].piece
    return takesRole(call, index) ? { text: '', hole: index } : call.given[index].piece
  })

/** A component has no delimiter, so it moves no hole. After any other value, the URL is read again. */
const placesAfter = (call: Call, written: readonly Written[]): readonly Place[] => {
  const previous = last(written)
  if (previous?.role?.name === 'component') return previous.places as readonly Place[]
  return placesIn(read(draftOf(call, written)))
}

const writeNext = (call: Call, written: readonly Written[]): Written => {
  const { tag, literals, given } = call
  const index = written.length
  const { value, items, piece: asGiven } = given[index]
  const follows = literals[index] === '' ? last(written)?.prefix : undefined
  // What follows an empty value follows what that value does.
  const prefixThrough = ({ text }: Piece) => (text === '' ? follows : undefined)
  if (!takesRole(call, index)) return { piece: asGiven, prefix: prefixThrough(asGiven) }

  const places = placesAfter(call, written)
  const hole: Hole = {
    tag,
    index,
    place: places[index],
    value,
    items,
    text: items.join(','),
    joined: items.join(''),
    restOfUrl: beginsUrl(call, index)
      ? between(literals, at => given[at].piece).slice(2)
      : undefined,
    follows,
    earlier: written,
  }
  const role = roleOf(hole)
  const piece = write(hole, role)
  return { piece, prefix: prefixOf(role, hole, piece) || prefixThrough(piece), hole, role, places }
}

export const assemble = (tag: UrlTag, literals: readonly string[], values: unknown[]): Assembly => {
  const given = values.map((value, index): Given => {
    const items = tag.itemsOf(value)
    // An array that is no path has commas, even between empty items.
    const text = items.join('') || items.join(',')
    return { value, items, piece: { text, hole: isTrusted(value) ? undefined : index } }
  })
  const call = { tag, literals, given }
  const written: Written[] = []
  while (written.length < given.length) written.push(writeNext(call, written))

  const pieces = draftOf(call, written)
  const url = interleave(tag.name, literals, index => written[index].piece.text)
  return { url, pieces, written, meant: read(pieces), found: outlineOf([fromTemplate(url)]) }
}
