// The checks of a finished URL against its outline.

import { authorityOf, isSpecial, SCHEME, unmarked, withoutUser } from './parts.js'

/** How a value would make a URL lead somewhere else than the literals meant. */
export const enum Fault {
  None,
  BadScheme,
  ChangesHost,
  /** It cannot be a host or a port where it stands. */
  BadHost,
  MakesDotSegment,
  /** Its `?` or `#` turns what the literals go on to say into a query or fragment. */
  EndsPathEarly,
}

export const SCRIPTED = /^(?:javascript|vbscript|data):/i

/** Whether values before the first `//` fail to make a scheme, or make one that runs code. */
const hasBadScheme = (url: string, outline: string): boolean =>
  /^[^/?#:{]*{[^/?#:]*:?\/\//.test(outline) && (!SCHEME.test(url) || SCRIPTED.test(url))

/** Without the user, and without the values that are empty. */
export const hostOf = (outline: string): string =>
  withoutUser(authorityOf(outline)).replace(/{}/g, '')

/** A value that lengthens the end of a host: `a.example{.b.example}`. */
const LENGTHENS_END = /[^.:{}-](?:{[^}]*})+\.?(?::|$)/
/** A value that lengthens the name under a suffix: `{my}shop.com`, `shop{s}.co.uk`. */
const LENGTHENS_NAME =
  /(?:[^.}]}\w[^.]*|\w(?:{[^}]*})+\w*)\.(?:(?:com?|org?|net?|gov?|edu|ac)\.\w\w|[^.]+)\.?(?::|$)/i
/** A machine of a local network, such as `node{2}` or `node{2}.local`. */
const NUMBERED = /^[a-z][\w-]*{\d+}(?:\.\w{4,})?(?::|$)/i

const isLengthened = (host: string): boolean =>
  (LENGTHENS_END.test(host) || LENGTHENS_NAME.test(host)) && !NUMBERED.test(host)

/** A name without a dot is no site, so it may be lengthened before `,` or `;`, as in `db{a};database=x`. */
const LOCAL_NAME = /(?:^|,)[\w{}-]*(?=[,;])/g

/** Other schemes may list hosts before any settings, and may have text in the port's place. */
const hostsIn = (list: string): string[] =>
  list
    .replace(LOCAL_NAME, '')
    .replace(/;.*|:[\d{}]*[^\d{},;][^,;]*/g, '')
    .split(',')

/** Whether the values make a host that the literals did not leave open. */
const changesHost = (url: string, outline: string): boolean => {
  const host = hostOf(outline)
  const authority = authorityOf(outline)
  if (authorityOf(url) !== (authority && unmarked(authority))) return true
  return (isSpecial(url) ? [host] : hostsIn(host)).some(isLengthened)
}

/** A parser reads other forms too, but as another address: `010` is 8, and `1.2` is 1.0.0.2. */
const isIpv4 = (address: string): boolean =>
  /^(?:(?:25[0-5]|(?:2[0-4]|1\d|[1-9]?)\d)\.){4}$/.test(`${address}.`)

export const isIpv6 = (address: string): boolean => {
  const last = address.slice(address.lastIndexOf(':') + 1)
  const halves = (isIpv4(last) ? `${address.slice(0, -last.length)}0:0` : address).split('::')
  const pieces = halves.filter(Boolean).join(':')
  return halves.length === 2
    ? /^(?:[\da-f]{1,4}(?::[\da-f]{1,4}){0,6})?$/i.test(pieces)
    : /^[\da-f]{1,4}(?::[\da-f]{1,4}){7}$/i.test(halves.join('::'))
}

const ENDS_IN_NUMBER = /(?:^|\.)(?:\d+|0x[\da-f]*)$/i
/** The standard's forbidden domain code points, and the common ones that IDNA refuses or maps to them. */
const FORBIDDEN =
  /[\0- #%/:<>?@[-^|\x7f-\xa0\u2000-\u200a\u200e\u200f\u2026\u2028-\u202f\u3000\uff03\uff05\uff0f\uff1a\uff1f\uff20\ufffd]/

const isDomain = (marked: string): boolean => {
  const name = unmarked(marked).replace(/\.$/, '')
  if (ENDS_IN_NUMBER.test(name)) return isIpv4(name)
  const values = marked.match(/{[^}]*/g) || []
  return !/\.\./.test(`.${name}.`) && !FORBIDDEN.test(decodeURIComponent(values.join('')))
}

const isName = (url: string, marked: string): boolean => {
  const name = unmarked(marked)
  if (name[0] === '[') return /\]$/.test(name) && isIpv6(name.slice(1, -1))
  return name ? isDomain(marked) : /^file:/i.test(url) && !authorityOf(url)
}

const isPort = (url: string, port: string): boolean =>
  /^\d*$/.test(port) && +port <= 0xffff && !/^file:/i.test(url)

/** A connection string may go on after a comma or semicolon, with more hosts or with settings. */
const HOST_PARTS = /^({?\[[^\]]*\][^:,;]*|[^:,;]*):?([^,;]*)/

/** Whether a value is in a name or a port that cannot be one. A part without a value is not judged. */
const hasBadHost = (url: string, outline: string): boolean => {
  const [, name, port] = HOST_PARTS.exec(withoutUser(authorityOf(outline))) as RegExpExecArray
  const hasValue = (part: string): boolean => /[{}]/.test(part)
  return (hasValue(name) && !isName(url, name)) || (hasValue(port) && !isPort(url, unmarked(port)))
}

const isDots = (segment: string): boolean =>
  /{/.test(segment) && /^(?:\.|%2e){1,2}$/i.test(unmarked(segment))

export const faultOf = (url: string, outline: string): Fault => {
  if (hasBadScheme(url, outline)) return Fault.BadScheme
  if (changesHost(url, outline)) return Fault.ChangesHost
  if (isSpecial(url) && hasBadHost(url, outline)) return Fault.BadHost
  const segments = outline.split(/[?#]/, 1)[0].split(/[/\\]/)
  return segments.some(isDots) ? Fault.MakesDotSegment : Fault.None
}
