// Step 1: reads a URL from left to right. Each state is named after the URL Standard's, takes its
// part from the front of the pieces, and leaves the rest to the next state.

import type { Piece, Pieces } from './pieces.js'
import { cutAt, cutBefore, hasValue, own, ownText, skip, split, textOf } from './pieces.js'

export interface Host {
  readonly name: Pieces
  readonly port?: Pieces
}

/** `scheme://user@name:port,name:port;settings/path?query`, where the query has the fragment too. */
export interface Parts {
  readonly scheme: Pieces
  /** What stands before `//`, where a value is to bring a scheme with its colon. */
  readonly protocol: Pieces
  /** In lower case, or empty if there is no valid scheme. */
  readonly schemeName: string
  /** Whether the URL Standard knows the grammar of the host. Without a scheme, it is the page's. */
  readonly isSpecial: boolean
  /** The user, hosts and settings together, with their delimiters. */
  readonly authority?: Pieces
  readonly user: Pieces
  readonly hosts: readonly Host[]
  readonly settings: Pieces
  readonly path: Pieces
  readonly query: Pieces
}

const SCHEME = /^[a-z][a-z\d+.-]*$/i
/** Apps also use schemes that the standard forbids, such as `my_app`. */
export const SCHEME_LIKE = /^[\w+.-]+$/
const SLASH = /[/\\]/
const LEADING_SLASHES = /^[/\\]*/
const TAB_OR_NEWLINE = /[\t\n\r]/g
const LEADING_BLANKS = /^[\0- ]+/
const TRAILING_BLANKS = /(^|[^\0- ])[\0- ]+$/

/** In these, the host follows the scheme after any number of slashes, even none. */
const NETWORK_SCHEMES = ['http', 'https', 'ws', 'wss', 'ftp']

export const withoutNewlines = (text: string): string => text.replace(TAB_OR_NEWLINE, '')
export const trimEnd = (text: string): string => text.replace(TRAILING_BLANKS, '$1')

/** Joins the template's text between values, and drops from it what a parser ignores. */
const cleaned = (pieces: Pieces): Pieces => {
  const runs = [own('')]
  for (const piece of pieces)
    if (piece.isValue) runs.push(piece, own(''))
    else runs.push(own(ownText(runs.pop()) + withoutNewlines(piece.text)))
  runs[0] = own(runs[0].text.replace(LEADING_BLANKS, ''))
  runs.push(own(trimEnd(ownText(runs.pop()))))
  return runs.filter(({ text, isValue }) => isValue || text !== '')
}

/** A value is in the scheme only before `://`, and in the protocol only before `//`. */
const schemeState = (input: Pieces): { scheme?: Pieces; protocol?: Pieces; rest: Pieces } => {
  const [head, rest] = cutBefore(input, ':/\\?#')
  const next = ownText(rest[0])
  if (next.slice(0, 2) === '//' && hasValue(head)) return { protocol: head, rest }
  const isScheme =
    next.slice(0, 3) === '://'
      ? hasValue(head) || SCHEME_LIKE.test(textOf(head))
      : next[0] === ':' && !hasValue(head) && SCHEME.test(textOf(head))
  return isScheme ? { scheme: head, rest: skip(rest, 1) } : { rest: input }
}

/** What follows the slashes that open an authority, if any do. Only the template's slashes count. */
const authoritySlashesState = (input: Pieces, scheme: Pieces, name: string): Pieces | undefined => {
  const next = ownText(input[0])
  const slashes = next.length - next.replace(LEADING_SLASHES, '').length
  if (scheme.length === 0) return slashes >= 2 ? skip(input, slashes) : undefined
  if (NETWORK_SCHEMES.includes(name) && !hasValue(scheme))
    return slashes > 0 ? skip(input, slashes) : input
  return next.slice(0, 2) === '//' ? skip(input, 2) : undefined
}

const hostState = (input: Pieces): Host => {
  const text = textOf(input)
  const colon = text.indexOf(':', text[0] === '[' ? text.indexOf(']') : 0)
  const [name, rest] = cutAt(input, colon)
  return colon < 0 ? { name: input } : { name, port: skip(rest, 1) }
}

/** Outside the special schemes, there may be a list of hosts, and settings after it. */
const authorityState = (input: Pieces, isSpecial: boolean) => {
  const atSign = textOf(input).lastIndexOf('@')
  const [user, fromAtSign] = cutAt(input, atSign)
  const rest = atSign < 0 ? input : skip(fromAtSign, 1)
  if (isSpecial) return { user, hosts: [hostState(rest)], settings: [] }
  const [list, settings] = cutBefore(rest, ';')
  return { user, hosts: split(list, ({ text }) => text.split(',')).map(hostState), settings }
}

export const read = (pieces: Pieces): Parts => {
  const { scheme = [], protocol = [], rest } = schemeState(cleaned(pieces))
  const schemeName = SCHEME.test(textOf(scheme)) ? textOf(scheme).toLowerCase() : ''
  const isSpecial = !scheme.length || schemeName === 'file' || NETWORK_SCHEMES.includes(schemeName)
  const afterSlashes = authoritySlashesState(rest, scheme, schemeName)
  const [authority, tail] = afterSlashes ? cutBefore(afterSlashes, '/\\?#') : [undefined, rest]
  const { user, hosts, settings } = authorityState(authority ?? [], isSpecial)
  const [path, query] = cutBefore(tail, '?#')
  return { scheme, protocol, schemeName, isSpecial, authority, user, hosts, settings, path, query }
}

export const segmentsOf = (path: Pieces): Pieces[] => split(path, ({ text }) => text.split(SLASH))

/** The labels between the template's dots, without empty values and without a final dot. */
export const labelsOf = (name: Pieces): Pieces[] => {
  const textsOf = ({ text, isValue }: Piece): string[] => (isValue ? [text] : text.split('.'))
  const labels = split(name, textsOf).map(label => label.filter(({ text }) => text !== ''))
  return labels.filter((label, index) => label.length > 0 || index < labels.length - 1)
}
