import { checkDefinite, cookedLiterals, interleave } from './internal/template.js'
import { assembleUrl } from './internal/url/assemble.js'
import { Fault } from './internal/url/checks.js'
import { type AddTexts, itemsOf, textInUrl } from './internal/url/items.js'

const NAME = 'url'

const addText: AddTexts = (value, items) => items.push(textInUrl(NAME, checkDefinite(NAME, value)))

/** Text is never a base. If it looks like one it is refused, since encoding would break it. */
const isBase = (text: string): boolean => {
  if (!/^(?:[a-z][a-z\d+.-]*:\/)?\//i.test(text)) return false
  throw new TypeError(
    'url: the first value is a URL or a path, which would be percent-encoded; pass new URL(base), or unsafeUrl(base) if you trust it',
  )
}

const explain = (fault: Fault): string => {
  if (fault === Fault.BadScheme)
    return 'a value cannot be this scheme; before "//" it must be http:, https:, ws: or wss:'
  if (fault === Fault.BadHost) return 'a value cannot be a host or a port where it stands'
  if (fault === Fault.ChangesHost) return 'a value would change the host'
  if (fault === Fault.MakesDotSegment) return 'a value would make a path segment "." or ".."'
  return 'the "?" or "#" in a value would turn what follows it into a query or fragment'
}

/** Errors end up in logs, so the user and password are left out. */
const quoted = (text: string): string => text.replace(/^([^/]*\/\/)[^/?#]*@/, '$1…@').slice(0, 200)

/**
 * Builds a URL as a string. Each value is percent-encoded as one component, and an array as its
 * items with commas between them. These are the exceptions:
 *
 * - A `URL` at the start is the base. A base, or `unsafeUrl` at the start, loses its final slash if
 *   another slash follows.
 * - A value before `//` is the scheme, and must be `http:`, `https:`, `ws:` or `wss:`. Before `://`,
 *   a value may name any scheme that needs no encoding, except `javascript`, `vbscript` and `data`.
 * - Text that begins with `/`, `?` or `#`, right after an origin or a base, is the path and what
 *   follows it. `unsafeUrl` at the start counts as a base here, unless it ends with a slash. A path
 *   that ends in a letter or digit may be followed by another, as in `${base}${prefix}${path}`.
 *   An array there is joined with nothing.
 * - Text that begins with `/`, right after `file://`, is a file's path. Its `%`, `?` and `#` are encoded.
 * - `URLSearchParams` after `?` or `&` are the query.
 * - `host:port` stays as it is when it is the whole host, and so does an IPv6 address in brackets.
 * - An address after `mailto:` keeps its `@`, and a number after `tel:` or `sms:` keeps its `+`.
 *   An array after `mailto:` or `sms:` is a list of recipients, without its empty items.
 * - `unsafeUrl(text)` counts as part of the template.
 *
 * In a host, a value may be the whole host, a whole label, part of a subdomain, or the text beside a
 * `-`. It may also number a local machine, as in `http://node${2}`. It is a `TypeError` if a value
 * would change the host in another way, make a path segment `.` or `..`, or push the template's
 * path into the query or fragment. So are `null`, `undefined`, a plain object, and a string at the
 * start that begins with `/`, or with a scheme and `//`.
 *
 * There is no full list of domain suffixes. The check knows single labels such as `.com`, and common
 * pairs such as `.co.uk` and `.com.au`, but not `.github.io`.
 *
 * It is also a `TypeError` if a value cannot be a host or a port where it stands. A port is empty, or
 * a number up to 65535. In `http`, `https`, `ws`, `wss`, `ftp` and `file`, a host is a name or an IP
 * address. A name has no empty label, and no space or delimiter such as `/`. An IPv4 address is four
 * decimal numbers. The further rules for international names (IDNA) are not checked. Other schemes
 * take any percent-encoded host, such as the path of a socket.
 *
 * @example
 * url`/users/${'a/b'}?q=${'x&y'}` // => '/users/a%2Fb?q=x%26y'
 * url`https://example.com${'/docs'}` // => 'https://example.com/docs'
 * url`${unsafeUrl('/v1')}${'/docs'}` // => '/v1/docs'
 * url`${'wss:'}//${'example.com:8443'}/chat` // => 'wss://example.com:8443/chat'
 * url`file://${'/notes/C# 12.txt'}` // => 'file:///notes/C%23%2012.txt'
 * url`mailto:${'ann@example.com'}` // => 'mailto:ann@example.com'
 * url`${'https://example.com'}/docs` // throws TypeError
 * url`https://example.com${'.example.net'}` // throws TypeError
 * url`https://${'example.com/api'}/users` // throws TypeError
 * url`/users/${'..'}/keys` // throws TypeError
 */
export const url = (template: TemplateStringsArray, ...values: unknown[]): string => {
  const literals = cookedLiterals(NAME, template)
  const items = values.map(value => itemsOf(NAME, value, addText, Infinity))
  const [texts, fault, result] = assembleUrl(NAME, literals, values, items, isBase)
  if (fault)
    throw new TypeError(
      `url: ${explain(fault)}, giving ${quoted(result)}; if you mean that, wrap the value in unsafeUrl()`,
    )
  return interleave(NAME, literals, place => texts[place])
}
