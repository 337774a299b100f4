// The rules for a value that begins the URL.

import { tagOf } from '../../../core/check/checks.js'
import { Trust, trustOf } from '../trusted.js'
import { after, type Hole } from './holes.js'
import { isValue, type Pieces, templateText, templateTextOf, textOf } from './pieces.js'
import { END_OF_PATH, SCHEME_LIKE } from './read.js'
import { withoutNewlines } from './text.js'

const TWO_LETTERS = /^[a-z]{2}/i
const FINAL_SLASH = /\/[\t\n\r]*$/
const OPENS_AUTHORITY = /^[^/]*\/\/$/
const PATH_COMES_FIRST = /^[^/?#&]*\//

export const isTrusted = (value: unknown): boolean => trustOf(value) === Trust.Url
export const isUrlObject = (value: unknown): boolean => tagOf(value) === 'URL'

/** As in `${protocol}//` and `${scheme}s://`. In `${proxy}https://`, the scheme is the template's. */
const standsForScheme = (hole: Hole): boolean => {
  const { part } = hole.place
  const rest = after(hole)
  if (textOf(rest) === '') return part === 'scheme' || part === 'protocol'
  const isEnding = SCHEME_LIKE.test(textOf(rest)) && !TWO_LETTERS.test(templateText(rest[0]))
  return part === 'scheme' && isEnding
}

export const isBase = (hole: Hole): boolean => {
  const { tag, place, value, text, restOfUrl } = hole
  if (!restOfUrl) return false
  if (isUrlObject(value)) return place.part !== 'scheme' || after(hole).length > 0
  return isTrusted(value) || (!standsForScheme(hole) && tag.isBaseText(text))
}

/** `unsafeUrl('/files/')` asks for a name, and `unsafeUrl('redis://ann@')` for a host. */
export const baseTakesPath = ({ value, joined }: Hole): boolean =>
  !END_OF_PATH.test(joined) && !(isTrusted(value) && /[/@]$/.test(joined))

/** Whether the first thing that a parser will read after the base is a slash. */
const isBeforeSlash = (hole: Hole): boolean => {
  for (const piece of hole.restOfUrl as Pieces) {
    if (isValue(piece) && !baseTakesPath(hole)) return false
    const text = isValue(piece) ? piece.text : withoutNewlines(piece.text)
    if (text !== '') return text[0] === '/'
  }
  return false
}

/** A base shares its final slash with what follows, so `/` before `/a` opens no host. */
export const withoutSharedSlash = (hole: Hole): string => {
  const { joined } = hole
  const isShared = !END_OF_PATH.test(joined) && !OPENS_AUTHORITY.test(joined) && isBeforeSlash(hole)
  return isShared ? joined.replace(FINAL_SLASH, '') : joined
}

/** Whether a base's query or fragment would take in the template's path, or a `URL`'s its query. */
export const swallowsRest = ({ value, joined, restOfUrl }: Hole): boolean => {
  if (isTrusted(value) || !END_OF_PATH.test(joined)) return false
  const rest = withoutNewlines(templateTextOf(restOfUrl as Pieces))
  return PATH_COMES_FIRST.test(rest) || (isUrlObject(value) && rest[0] === '?')
}
