// The rules for values in a URL's host and port. An outline is the URL with each value in braces.

const AUTHORITY = /^(?:(?:https?|wss?|ftp):[/\\]*|[/\\]{2,}|[\w{}+.-]+:\/\/)([^/\\?#]*)/i

export const authorityOf = (url: string): string | undefined => url.split(AUTHORITY)[1]

export const unmarked = (outline: string): string => outline.replace(/[{}]/g, '')

const withoutUser = (authority = ''): string => authority.slice(authority.lastIndexOf('@') + 1)

/** Without the user, and without the values that are empty. */
export const hostOf = (outline: string): string =>
  withoutUser(authorityOf(outline)).replace(/{}/g, '')

/** An outline that stops where the host begins, or just inside the bracket of an IPv6 address. */
const AT_HOST = /^(?:[\w{}+.-]+:)?\/\/(?:[^/\\?#]*@)?\[?$/
const NAME_AND_PORT = /^[\w.\x80-\uffff-]+:\d+$/
const ADDRESS_AND_PORT = /^\[[\da-f:.]+\](?::\d+)?$/i

/** The text for a value that is the whole host and has colons to keep, or else `undefined`. */
export const hostText = (
  outline: string,
  rest: string,
  text: string,
  encode: (text: string) => string,
): string | undefined => {
  if (!AT_HOST.test(outline) || /^[^/\\?#]*@/.test(rest)) return undefined
  if (ADDRESS_AND_PORT.test(/\[$/.test(outline) ? `[${text}]` : text)) return text
  return NAME_AND_PORT.test(text) ? text.replace(/^[^:]+/, encode) : undefined
}

/** A value that lengthens the end of a host: `a.example{.b.example}`. */
const LENGTHENS_END = /[^.:{}-](?:{[^}]*})+\.?(?::|$)/
/** A value that lengthens the name under a suffix: `{my}shop.com`, `shop{s}.co.uk`. */
const LENGTHENS_NAME =
  /(?:[^.}]}\w[^.]*|\w(?:{[^}]*})+\w*)\.(?:(?:com?|org?|net?|gov?|edu|ac)\.\w\w|[^.]+)\.?(?::|$)/i
/** A machine of a local network, such as `node{2}` or `node{2}.local`. */
const NUMBERED = /^[a-z][\w-]*{\d+}(?:\.\w{4,})?(?::|$)/i

/** Whether the values make a host that the literals did not leave open. */
export const changesHost = (url: string, outline: string): boolean => {
  const host = hostOf(outline)
  const authority = authorityOf(outline)
  return (
    authorityOf(url) !== (authority && unmarked(authority)) ||
    ((LENGTHENS_END.test(host) || LENGTHENS_NAME.test(host)) && !NUMBERED.test(host))
  )
}

/** A parser reads other forms too, but as another address: `010` is 8, and `1.2` is 1.0.0.2. */
const isIpv4 = (address: string): boolean =>
  /^(?:(?:25[0-5]|(?:2[0-4]|1\d|[1-9]?)\d)\.){4}$/.test(`${address}.`)

const isIpv6 = (address: string): boolean => {
  const last = address.slice(address.lastIndexOf(':') + 1)
  const halves = (isIpv4(last) ? `${address.slice(0, -last.length)}0:0` : address).split('::')
  const pieces = halves.filter(Boolean).join(':')
  return halves.length === 2
    ? /^(?:[\da-f]{1,4}(?::[\da-f]{1,4}){0,6})?$/i.test(pieces)
    : /^[\da-f]{1,4}(?::[\da-f]{1,4}){7}$/i.test(halves.join('::'))
}

/** The URL Standard's special schemes, whose hosts are domains. A URL without a scheme has the page's. */
const SPECIAL = /^(?:(?:https?|wss?|ftp|file):|[/\\])/i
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
  if (!name) return !authorityOf(url) && (/^file:/i.test(url) || !SPECIAL.test(url))
  return !SPECIAL.test(url) || isDomain(marked)
}

const isPort = (url: string, port: string): boolean =>
  /^\d*$/.test(port) && +port <= 0xffff && !/^file:/i.test(url)

/** A connection string may go on after a comma or semicolon, with more hosts or with settings. */
const HOST_PARTS = /^({?\[[^\]]*\][^:,;]*|[^:,;]*):?([^,;]*)/

/** Whether a value is in a name or a port that cannot be one. A part without a value is not judged. */
export const hasBadHost = (url: string, outline: string): boolean => {
  const [, name, port] = HOST_PARTS.exec(withoutUser(authorityOf(outline))) as RegExpExecArray
  const hasValue = (part: string): boolean => /[{}]/.test(part)
  return (hasValue(name) && !isName(url, name)) || (hasValue(port) && !isPort(url, unmarked(port)))
}
