// What a row of the table may know: a value, and the place that the reader found for it.

import { last, NOTHING, type Piece, type Pieces, templateText, textOf } from './pieces.js'
import type { Host, Parts } from './read.js'

export type Part = 'scheme' | 'protocol' | 'user' | 'host' | 'port' | 'settings' | 'path' | 'query'

export interface Place {
  readonly url: Parts
  readonly part: Part
  /** The pieces of that part. */
  readonly pieces: Pieces
  readonly host?: Host
}

/** What differs between `url` and `html`. */
export interface UrlTag {
  readonly name: string
  readonly itemsOf: (value: unknown) => string[]
  /** Whether the tag takes this text as a base. */
  readonly isBaseText: (text: string) => boolean
}

/** The roles after which a value may be a path. */
export type Prefix = 'base' | 'file path' | 'path'

export interface Hole {
  readonly tag: UrlTag
  readonly index: number
  readonly place: Place
  readonly value: unknown
  /** An array's texts. `text` has commas between them, and `joined` has nothing. */
  readonly items: readonly string[]
  readonly text: string
  readonly joined: string
  /** Only for a hole that begins the URL: all that follows it, with the values as they were given. */
  readonly restOfUrl?: Pieces
  /** The base or path right before the hole, if a path may follow that. */
  readonly follows?: Prefix
  /** What the values before this one became. */
  readonly earlier: readonly { readonly piece: Piece }[]
}

/** The place of each hole, by its index. */
export const placesIn = (url: Parts): Place[] => {
  const places: Place[] = []
  const add = (part: Part, pieces = NOTHING, host?: Host): void => {
    for (const { hole } of pieces)
      if (hole !== undefined) places[hole] = { url, part, pieces, host }
  }
  for (const part of ['scheme', 'protocol', 'user', 'settings', 'path', 'query'] as const)
    add(part, url[part])
  for (const host of url.hosts) {
    add('host', host.name, host)
    add('port', host.port, host)
  }
  return places
}

const positionOf = ({ index }: Hole, pieces: Pieces): number =>
  pieces.findIndex(piece => piece.hole === index)

/** What stands before a hole in its part, or in other pieces that have the hole. */
export const before = (hole: Hole, pieces = hole.place.pieces): Pieces =>
  pieces.slice(0, positionOf(hole, pieces))

/** What stands after it. The values there are not written yet, and so are empty. */
export const after = (hole: Hole, pieces = hole.place.pieces): Pieces =>
  pieces.slice(positionOf(hole, pieces) + 1)

export const templateTextBefore = (hole: Hole): string => templateText(last(before(hole)))

/** All the text before a hole. The place may be from before the values there were written. */
export const textBefore = (hole: Hole, pieces?: Pieces): string =>
  textOf(before(hole, pieces).map(it => (it.hole === undefined ? it : hole.earlier[it.hole].piece)))

export const beginsPath = ({ joined }: Hole): boolean => /^[/?#]/.test(joined)
