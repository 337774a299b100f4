import { checkDefinite, cookedLiterals } from './internal/template.js'
import { assemble, type UrlTag } from './internal/url/assemble.js'
import { isUrlObject } from './internal/url/base.js'
import { type Fault, faultOf } from './internal/url/checks.js'
import { type AddTexts, itemsOf, textInUrl } from './internal/url/items.js'
import { withoutNewlines } from './internal/url/read.js'

const NAME = 'url'

const URL_OR_PATH = /^(?:[a-z][a-z\d+.-]*:\/)?\//i
const USER = /^([^/]*\/\/)[^/?#]*@/

const addText: AddTexts = (value, items) => items.push(textInUrl(NAME, checkDefinite(NAME, value)))

const TAG: UrlTag = {
  name: NAME,
  itemsOf: value => itemsOf(NAME, value, addText, Infinity),
  // Such text is found only to be refused, since encoding would break it.
  isBaseText: text => URL_OR_PATH.test(text),
}

const EXPLANATIONS: Record<Fault, string> = {
  baseSwallowsRest: 'the "?" or "#" in a value would turn what follows it into a query or fragment',
  endsPathEarly: 'the "?" or "#" in a value would turn what follows it into a query or fragment',
  hasBadProtocol:
    'a value cannot be this scheme; before "//" it must be http:, https:, ws: or wss:',
  hasBadScheme: 'a value cannot be this scheme',
  movesHost: 'a value would change the host',
  lengthensHost: 'a value would change the host',
  hasBadName: 'a value cannot be a host or a port where it stands',
  hasBadPort: 'a value cannot be a host or a port where it stands',
  makesDotSegment: 'a value would make a path segment "." or ".."',
}

/** Errors end up in logs, so the user and password are left out. */
const quoted = (text: string): string =>
  withoutNewlines(text).trim().replace(USER, '$1…@').slice(0, 200)

/**
 * Builds a URL as a string. Each value is percent-encoded, so that it stays in the part of the URL
 * where the template put it. An array is its items with commas between them. `unsafeUrl(text)`
 * counts as part of the template. These values keep some characters unencoded:
 *
 * | Where | The value | It keeps |
 * | --- | --- | --- |
 * | At the start | A `URL`, which is the base | Everything, but a final slash if another slash follows |
 * | Before `://` | Any scheme but `javascript`, `vbscript` and `data` | `+` |
 * | Before `//` | `http:`, `https:`, `ws:`, `wss:`, or nothing | `:` |
 * | As a whole host | `host:port`, or an IPv6 address, which gets its brackets | `:`, `[` and `]` |
 * | After a base or a complete host | Text that begins with `/`, `?` or `#`, which is the path | All punctuation of URLs |
 * | After `file://` | Text that begins with `/`, which is a file's path | The same, but `%`, `?` and `#` |
 * | After `?` or `&` | `URLSearchParams` | `=` and `&` |
 * | After `mailto:` | An address, or an array of them | `@` |
 * | After `tel:` or `sms:` | A number, or after `sms:` an array of them | `+` |
 * | After `data:` | One media type, without parameters | `/` and `+` |
 * | After the comma of `data:` | Base64 | `/`, `+` and `=` |
 *
 * The rest depends on whether the URL Standard knows the scheme:
 *
 * | | `http`, `https`, `ws`, `wss`, `ftp`, `file`, or no scheme | Any other scheme |
 * | --- | --- | --- |
 * | A host or port | Must be valid | Is encoded, and may be anything. A `,` or `;` in the template ends a host |
 * | A value that lengthens a host | Is a `TypeError` | Is a `TypeError` |
 * | An array as a whole host | Is one host, with encoded commas | Is a list of hosts |
 * | A space in `URLSearchParams` | Is `+` | Is `%20` |
 *
 * - **Hosts.** A value may be a whole host, a whole label, part of a subdomain, or the text beside a
 *   `-`. It may also number a local machine, as in `http://node${2}`, or be part of a name that has
 *   no dot and ends at `,` or `;`, as in `sqlserver://db${'test'};…`. Anything else lengthens the host.
 *   That check knows single suffixes such as `.com`, and common pairs such as `.co.uk`. It does not
 *   know `.github.io` and the like, so it takes `https://${'my'}shop.github.io` for a subdomain.
 * - **Valid hosts.** A name has no empty label, and no space or delimiter such as `/`. An IPv4 address
 *   is four decimal numbers. A port is empty, or a number up to 65535. The further rules for
 *   international names (IDNA) are not checked.
 * - **Paths.** A host is not complete where the template has just written `@`, `:`, `.`, `-` or `,`.
 *   A path that ends in a letter or digit may be followed by another, as in `${base}${prefix}${path}`.
 *   `unsafeUrl` at the start is a base too, but takes no path if it ends with `/` or `@`.
 * - **Arrays.** A path that is an array is joined with nothing. A list of hosts or recipients leaves out its empty items.
 * - **Errors.** It is a `TypeError` if a value would make a path segment `.` or `..`, or push the
 *   template's path into the query or fragment. So are `null`, `undefined`, a plain object, and a
 *   string at the start that begins with `/`, or with a scheme and `//`.
 *
 * @example
 * url`/users/${'a/b'}?q=${'x&y'}` // => '/users/a%2Fb?q=x%26y'
 * url`https://example.com${'/docs'}` // => 'https://example.com/docs'
 * url`${unsafeUrl('/v1')}${'/docs'}` // => '/v1/docs'
 * url`${'wss:'}//${'example.com:8443'}/chat` // => 'wss://example.com:8443/chat'
 * url`http://${'::1'}:${8080}/` // => 'http://[::1]:8080/'
 * url`postgres://ann:${'p@ss'}@${'/run/pg'}/app` // => 'postgres://ann:p%40ss@%2Frun%2Fpg/app'
 * url`mongodb://${['db1:27017', 'db2:27017']}/shop` // => 'mongodb://db1:27017,db2:27017/shop'
 * url`file://${'/notes/C# 12.txt'}` // => 'file:///notes/C%23%2012.txt'
 * url`mailto:${'ann@example.com'}` // => 'mailto:ann@example.com'
 * url`${'https://example.com'}/docs` // throws TypeError
 * url`https://example.com${'.example.net'}` // throws TypeError
 * url`https://${'example.com/api'}/users` // throws TypeError
 * url`/users/${'..'}/keys` // throws TypeError
 */
export const url = (template: TemplateStringsArray, ...values: unknown[]): string => {
  const assembly = assemble(TAG, cookedLiterals(NAME, template), values)
  if (assembly.base && !isUrlObject(assembly.base.value))
    throw new TypeError(
      'url: the first value is a URL or a path, which would be percent-encoded; pass new URL(base), or unsafeUrl(base) if you trust it',
    )
  const fault = faultOf(assembly)
  if (fault)
    throw new TypeError(
      `url: ${EXPLANATIONS[fault]}, giving ${quoted(assembly.url)}; if you mean that, wrap the value in unsafeUrl()`,
    )
  return assembly.url
}
