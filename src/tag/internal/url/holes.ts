// What a row of the table may know: a value, and the place that the reader found for it.

import { last, ownText, type Piece, type Pieces } from './pieces.js'
import type { Host, Parts } from './read.js'

export type Part = 'scheme' | 'protocol' | 'user' | 'host' | 'port' | 'settings' | 'path' | 'query'

export interface Place {
  readonly url: Parts
  readonly part: Part
  /** The pieces of that part, of which `piece` is the hole's own. */
  readonly pieces: Pieces
  readonly piece: Piece
  readonly host?: Host
}

export interface Hole {
  readonly place: Place
  readonly value: unknown
  /** An array's texts. `text` has commas between them, and `joined` has nothing. */
  readonly items: readonly string[]
  readonly text: string
  readonly joined: string
  /** Only for a hole that begins the URL: all that follows it, with the values as they were given. */
  readonly restOfUrl?: Pieces
  /** Whether the tag takes this text as a base. */
  readonly isBaseText: (text: string) => boolean
  /** The role of the base or path right before the hole, if a path may follow that. */
  readonly follows?: string
}

export const placesIn = (url: Parts): Map<Piece, Place> => {
  const places = new Map<Piece, Place>()
  const add = (part: Part, pieces: Pieces = [], host?: Host): void =>
    pieces.forEach(piece => places.set(piece, { url, part, pieces, piece, host }))
  for (const part of ['scheme', 'protocol', 'user', 'settings', 'path', 'query'] as const)
    add(part, url[part])
  for (const host of url.hosts) {
    add('host', host.name, host)
    add('port', host.port, host)
  }
  return places
}

/** What stands before a hole in its part, or in other pieces that have the hole. */
export const before = (place: Place, pieces = place.pieces): Pieces =>
  pieces.slice(0, pieces.indexOf(place.piece))

/** What stands after it. The values there are not written yet, and so are empty. */
export const after = (place: Place, pieces = place.pieces): Pieces =>
  pieces.slice(pieces.indexOf(place.piece) + 1)

export const ownTextBefore = (place: Place): string => ownText(last(before(place)))
