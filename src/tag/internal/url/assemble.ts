// Puts a URL together for `url` and `html`: reads the template, and writes each value in turn.

import { interleave } from '../template.js'
import { isTrusted } from './base.js'
import { type Hole, type Place, placesIn } from './holes.js'
import { own, type Piece, type Pieces } from './pieces.js'
import { type Parts, read, trimEnd } from './read.js'
import { EVERYTHING, roleOf, write } from './roles.js'

/** What differs between `url` and `html`. */
export interface UrlTag {
  readonly name: string
  readonly itemsOf: (value: unknown) => string[]
  readonly isBaseText: (text: string) => boolean
}

export interface Assembly {
  readonly url: string
  /** What each value became. */
  readonly written: Pieces
  /** The hole that is the base, unless `unsafeUrl` vouches for it. */
  readonly base?: Hole
  /** The parts as the template has them, and as a parser finds them in `url`. */
  readonly meant: Parts
  readonly found: Parts
}

const between = (literals: readonly string[], values: Pieces): Pieces => {
  const pieces = [own(literals[0])]
  values.forEach((value, index) => pieces.push(value, own(literals[index + 1])))
  return pieces
}

export const assemble = (tag: UrlTag, literals: readonly string[], values: unknown[]): Assembly => {
  const itemLists = values.map(tag.itemsOf)
  const given = values.map((it, at) => ({ text: itemLists[at].join(''), isValue: !isTrusted(it) }))
  const beginsUrl = (index: number): boolean => index === 0 && trimEnd(literals[0]) === ''
  // A hole is empty until it is written, so a value has no say in its own place.
  const written = given.map((piece, index) =>
    piece.isValue || beginsUrl(index) ? { text: '', isValue: true } : piece,
  )
  const pieces = between(literals, written)

  let places: Map<Piece, Place> | undefined
  let base: Hole | undefined
  let follows: string | undefined
  written.forEach((piece, index) => {
    if (literals[index] || piece.text) follows = undefined
    if (!piece.isValue) return
    places ??= placesIn(read(pieces))
    const hole: Hole = {
      place: places.get(piece) as Place,
      value: values[index],
      items: itemLists[index],
      text: itemLists[index].join(','),
      joined: given[index].text,
      restOfUrl: beginsUrl(index) ? between(literals.slice(1), given.slice(1)) : undefined,
      isBaseText: tag.isBaseText,
      follows,
    }
    const role = roleOf(hole)
    piece.text = write(tag.name, hole, role)
    piece.isValue = role.keeps !== EVERYTHING
    // What a value keeps may be a delimiter, which puts the later holes in other parts.
    if (role.keeps) places = undefined
    if (role.name === 'base' && !isTrusted(hole.value)) base = hole
    if (role.takesPath?.(hole, piece.text)) follows = role.name
    else if (piece.text) follows = undefined
  })

  const url = interleave(tag.name, literals, index => written[index].text)
  return { url, written, base, meant: read(pieces), found: read([own(url)]) }
}
