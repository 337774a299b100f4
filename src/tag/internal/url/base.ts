// The rules for a value that begins the URL.

import { tagOf } from '../../../core/check/checks.js'
import { Trust, trustOf } from '../trusted.js'
import { after, type Hole } from './holes.js'
import { hasAny, offsetOfAny, ownText, ownTextOf, textOf } from './pieces.js'
import { SCHEME_LIKE, withoutNewlines } from './read.js'

const TWO_LETTERS = /^[a-z]{2}/i
const FINAL_SLASH = /\/[\t\n\r]*$/

export const isTrusted = (value: unknown): boolean => trustOf(value) === Trust.Url
export const isUrlObject = (value: unknown): boolean => tagOf(value) === 'URL'

/** As in `${protocol}//` and `${scheme}s://`. In `${proxy}https://`, the scheme is the template's. */
const standsForScheme = ({ place }: Hole): boolean => {
  const rest = after(place)
  if (textOf(rest) === '') return place.part === 'scheme' || place.part === 'protocol'
  const isEnding = SCHEME_LIKE.test(textOf(rest)) && !TWO_LETTERS.test(ownText(rest[0]))
  return place.part === 'scheme' && isEnding
}

export const isBase = (hole: Hole): boolean => {
  const { place, value, text, restOfUrl, isBaseText } = hole
  if (!restOfUrl) return false
  if (isUrlObject(value)) return place.part !== 'scheme' || after(place).length > 0
  return isTrusted(value) || (!standsForScheme(hole) && isBaseText(text))
}

/** `unsafeUrl('/files/')` asks for a name, and `unsafeUrl('redis://ann@')` for a host. */
export const baseTakesPath = ({ value, joined }: Hole): boolean =>
  !hasAny(joined, '?#') && !(isTrusted(value) && hasAny(joined.slice(-1), '/@'))

/** A base shares its final slash with what follows, so `/` before `/a` opens no host. */
export const withoutSharedSlash = (hole: Hole): string => {
  const { joined, restOfUrl = [] } = hole
  const firstValue = restOfUrl.findIndex(piece => piece.isValue)
  const next = baseTakesPath(hole) || firstValue < 0 ? restOfUrl : restOfUrl.slice(0, firstValue)
  const isShared = withoutNewlines(textOf(next))[0] === '/' && !hasAny(joined, '?#')
  const opensAuthority = joined.slice(joined.indexOf('/')) === '//'
  return isShared && !opensAuthority ? joined.replace(FINAL_SLASH, '') : joined
}

/** Whether a base's query or fragment would take in the template's path, or a `URL`'s its query. */
export const swallowsRest = ({ value, joined, restOfUrl = [] }: Hole): boolean => {
  const rest = withoutNewlines(ownTextOf(restOfUrl))
  const hasPath = rest[offsetOfAny(rest, '/?#&')] === '/'
  return hasAny(joined, '?#') && (hasPath || (isUrlObject(value) && rest[0] === '?'))
}
