// Step 1: reads a URL from left to right. Each state takes its part from the front of the pieces, and
// leaves the rest to the next. They are named after those of the URL Standard, §4.4 "URL parsing".

import type { Piece, Pieces } from './pieces.js'
import {
  cutBefore,
  cutBeforeLast,
  fromTemplate,
  hasValue,
  isValue,
  NOTHING,
  skip,
} from './pieces.js'
import { split, templateText, textOf } from './pieces.js'
import { splitEnds, trimEnd, trimStart, withoutNewlines } from './text.js'

export interface Host {
  readonly name: Pieces
  readonly port?: Pieces
}

/** `scheme://authority` and the rest, which is enough to say where a URL leads. */
export interface Outline {
  readonly scheme: Pieces
  /** What stands before `//`, where a value is to bring a scheme with its colon. */
  readonly protocol: Pieces
  /** In lower case, or empty if there is no valid scheme. */
  readonly schemeName: string
  /** Whether the scheme is special (§4.2), so that its hosts have a grammar. No scheme is the page's. */
  readonly isSpecial: boolean
  /** The user, hosts and settings together, with their delimiters. */
  readonly authority?: Pieces
  readonly rest: Pieces
}

/** `scheme://user@name:port,name:port;settings/path?query`, where the query has the fragment too. */
export interface Parts extends Omit<Outline, 'rest'> {
  readonly user: Pieces
  readonly hosts: readonly Host[]
  readonly settings: Pieces
  readonly path: Pieces
  readonly query: Pieces
}

const SCHEME = /^[a-z][a-z\d+.-]*$/i
/** Apps also use schemes that the standard forbids, such as `my_app`. */
export const SCHEME_LIKE = /^[\w+.-]+$/
const IN_BRACKETS = /^\[.*]/
const END_OF_SCHEME = /[:/\\?#]/
const END_OF_SLASHES = /[^/\\]|$/
const END_OF_AUTHORITY = /[/\\?#]/
export const END_OF_PATH = /[?#]/

/** In these, the host follows the scheme after any number of slashes, even none. */
const NETWORK_SCHEMES = ['http', 'https', 'ws', 'wss', 'ftp']

/** Joins the template's text between values, and drops from it what a parser ignores. */
const cleaned = (pieces: Pieces): Pieces => {
  const runs: Piece[] = []
  const endRun = (text: string): void => {
    if (text === '') return
    runs.push(fromTemplate(withoutNewlines(runs.length === 0 ? trimStart(text) : text)))
  }
  let text = ''
  for (const piece of pieces) {
    text += templateText(piece)
    if (!isValue(piece)) continue
    endRun(text)
    runs.push(piece)
    text = ''
  }
  endRun(trimEnd(text))
  return runs
}

/** A value is in the scheme only before `://`, and in the protocol only before `//`. */
const schemeState = (input: Pieces): { scheme: Pieces; protocol: Pieces; rest: Pieces } => {
  const { before: head, rest } = cutBefore(input, END_OF_SCHEME)
  const next = templateText(rest[0])
  if (next.slice(0, 2) === '//' && hasValue(head)) return { scheme: NOTHING, protocol: head, rest }
  const isScheme =
    next.slice(0, 3) === '://'
      ? hasValue(head) || SCHEME_LIKE.test(textOf(head))
      : next[0] === ':' && !hasValue(head) && SCHEME.test(textOf(head))
  return isScheme
    ? { scheme: head, protocol: NOTHING, rest: skip(rest, 1) }
    : { scheme: NOTHING, protocol: NOTHING, rest: input }
}

/** What follows the slashes that open an authority, if any do. Only the template's slashes count. */
const authoritySlashesState = (input: Pieces, scheme: Pieces, name: string): Pieces | undefined => {
  const next = templateText(input[0])
  const slashes = next.search(END_OF_SLASHES)
  if (scheme.length === 0) return slashes >= 2 ? skip(input, slashes) : undefined
  if (NETWORK_SCHEMES.includes(name) && !hasValue(scheme))
    return slashes > 0 ? skip(input, slashes) : input
  return next.slice(0, 2) === '//' ? skip(input, 2) : undefined
}

/** A colon inside brackets belongs to an IPv6 address. */
const hostState = (input: Pieces): Host => {
  const bracket = IN_BRACKETS.test(textOf(input)) ? cutBefore(input, /]/) : undefined
  const { before, rest } = cutBefore(bracket ? bracket.rest : input, /:/)
  if (rest.length === 0) return { name: input }
  return { name: bracket ? [...bracket.before, ...before] : before, port: skip(rest, 1) }
}

type Authority = Pick<Parts, 'user' | 'hosts' | 'settings'>

/** Outside the special schemes, there may be a list of hosts, and settings after it. */
export const authorityState = (input: Pieces, isSpecial: boolean): Authority => {
  const atSign = cutBeforeLast(input, '@')
  const user = atSign ? atSign.before : NOTHING
  const rest = atSign ? skip(atSign.rest, 1) : input
  if (isSpecial) return { user, hosts: [hostState(rest)], settings: NOTHING }
  const { before: list, rest: settings } = cutBefore(rest, /;/)
  return { user, hosts: split(list, ({ text }) => splitEnds(text, ',')).map(hostState), settings }
}

export const outlineOf = (pieces: Pieces): Outline => {
  const { scheme, protocol, rest: afterScheme } = schemeState(cleaned(pieces))
  const schemeText = textOf(scheme)
  const schemeName = SCHEME.test(schemeText) ? schemeText.toLowerCase() : ''
  const isSpecial = !scheme.length || schemeName === 'file' || NETWORK_SCHEMES.includes(schemeName)
  const afterSlashes = authoritySlashesState(afterScheme, scheme, schemeName)
  if (!afterSlashes) return { scheme, protocol, schemeName, isSpecial, rest: afterScheme }
  const { before: authority, rest } = cutBefore(afterSlashes, END_OF_AUTHORITY)
  return { scheme, protocol, schemeName, isSpecial, authority, rest }
}

const NO_AUTHORITY: Authority = { user: NOTHING, hosts: [], settings: NOTHING }

export const read = (pieces: Pieces): Parts => {
  const { scheme, protocol, schemeName, isSpecial, authority, rest } = outlineOf(pieces)
  const { user, hosts, settings } = authority ? authorityState(authority, isSpecial) : NO_AUTHORITY
  const { before: path, rest: query } = cutBefore(rest, END_OF_PATH)
  return { scheme, protocol, schemeName, isSpecial, authority, user, hosts, settings, path, query }
}
