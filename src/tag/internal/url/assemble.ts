// Puts a URL together for `html` and `url`, and finds what its values did that they may not.

import { interleave } from '../template.js'
import { Trust, trustOf } from '../trusted.js'
import { baseBefore, isBaseBefore, swallows, takesPath } from './base.js'
import { Fault, faultOf } from './checks.js'
import { Part, type Place, placeAfter } from './parts.js'
import { encodeAs, pathRole, Role, write } from './roles.js'

/**
 * `texts` has what to write for each hole, and `url` is the whole as a parser reads it. `hasBase`
 * says that it begins with a value that stands for a URL, and that no one vouched for.
 */
export type Assembly = [
  texts: string[],
  fault: Fault,
  url: string,
  outline: string,
  hasBase: boolean,
]

const asLiteral = (text: string): string => text.replace(/[\t\n\r]/g, '').replace(/[{}]/g, '_')
const trimmed = (url: string): string => url.replace(/^[\0- ]+|([^\0- ])[\0- ]+$/g, '$1')

/** A path that another may follow. One such as `/files/`, `/user-` or `/?q=` asks for a component. */
const WHOLE_PATH = /^[^?#]*[a-z\d]$/i

/** Each segment of a path counts as a value, and so does its first slash where it could open a host. */
const markPath = (before: string, path: string): string =>
  (/[:/\\]$/.test(before) ? '{}' : '') + path.replace(/[/?#]/g, '$&{}')

/** `items` has the texts in each value. `isBase` says whether text that begins the URL is a base. */
export const assembleUrl = (
  name: string,
  literals: readonly string[],
  values: readonly unknown[],
  items: readonly string[][],
  isBase: (text: string) => boolean,
): Assembly => {
  const given = items.map(some => some.join(''))
  const isTrusted = values.map(value => trustOf(value) === Trust.Url)
  /** For each hole, the outline of what follows it, with the values left empty. */
  const afters: string[] = []
  for (let hole = values.length - 1, rest = ''; hole >= 0; hole--) {
    afters[hole] = asLiteral(literals[hole + 1]) + rest
    rest = (isTrusted[hole] ? asLiteral(given[hole]) : '{}') + afters[hole]
  }

  const isAtStart = values.length > 0 && !trimmed(literals[0])
  const hasBase =
    isAtStart &&
    !isTrusted[0] &&
    (isBaseBefore(afters[0], values[0], given[0]) ?? isBase(items[0].join()))
  const hasAnyBase = hasBase || (isAtStart && isTrusted[0])
  let endsPathEarly = hasBase && swallows(afters[0], values[0], given[0])
  /** The role of a path, while the outline ends in a base or a path that another may follow. */
  let openPath: Role | false = hasAnyBase && takesPath(given[0], !hasBase) && Role.Path
  const next = openPath ? interleave(name, literals.slice(1), hole => given[hole + 1]) : afters[0]

  const texts = hasAnyBase ? [baseBefore(asLiteral(next), given[0])] : []
  let outline = ''
  /** The outline since the last hole whose place was read. */
  let unread = hasAnyBase ? asLiteral(texts[0]) : ''
  let place: Place = [Part.Scheme, '', '', '']
  for (let hole = texts.length; hole < values.length; hole++) {
    const literal = literals[hole] + (isTrusted[hole] ? given[hole] : '')
    if (literal) openPath = false
    unread += asLiteral(literal)
    texts[hole] = given[hole]
    if (isTrusted[hole]) continue

    place = placeAfter(place, unread, afters[hole])
    outline += unread
    const path: Role | false =
      /^[/?#]/.test(given[hole]) && (openPath || pathRole(place, given[hole]))
    const text: string = path
      ? encodeAs(name, path, given[hole])
      : write(name, place, values[hole], items[hole])
    texts[hole] = text
    unread = path ? markPath(unread, text) : `{${text}}`
    if (text) openPath = path && WHOLE_PATH.test(text) && path
    if (path && /[?#]/.test(text) && /^[{}]*[^{} #&]/.test(afters[hole])) endsPathEarly = true
  }

  outline = trimmed(outline + unread + asLiteral(literals[values.length]))
  const url = trimmed(asLiteral(interleave(name, literals, hole => texts[hole])))
  return [texts, endsPathEarly ? Fault.EndsPathEarly : faultOf(url, outline), url, outline, hasBase]
}
