import { encodeComponent } from '../encoding/url/internal/component.js'
import { checkDefinite, cookedLiterals, interleave } from './internal/template.js'
import { assemble, type UrlTag } from './internal/url/assemble.js'
import { isUrlObject } from './internal/url/base.js'
import { type Fault, faultOf } from './internal/url/checks.js'
import { type AddTexts, itemsOf, textInUrl } from './internal/url/items.js'
import { withoutNewlines } from './internal/url/read.js'
import { areComponents, takesComponents } from './internal/url/shortcut.js'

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

const IF_MEANT = 'if you mean that, wrap the value in unsafeUrl()'

const MESSAGES: Record<Fault, [cause: string, advice: string]> = {
  baseSwallowsRest: [
    'the query or fragment of the base would take in what follows it',
    'remove them from the base, and write its parameters after your path',
  ],
  endsPathEarly: [
    'the "?" or "#" in a value would turn what follows it into a query or fragment',
    'pass the path alone, and write the query at the end',
  ],
  hasBadProtocol: [
    'a value before "//" must be http:, https:, ws: or wss:, and stand alone',
    IF_MEANT,
  ],
  hasBadScheme: ['a value cannot be this scheme', IF_MEANT],
  movesHost: ['a value would change the host', IF_MEANT],
  lengthensHost: ['a value would change the host', IF_MEANT],
  hasBadName: ['a value cannot be a host or a port where it stands', IF_MEANT],
  hasBadPort: ['a value cannot be a host or a port where it stands', IF_MEANT],
  makesDotSegment: ['a value would make a path segment "." or ".."', IF_MEANT],
}

/** Errors end up in logs, so the user and password are left out. */
const quoted = (text: string): string =>
  withoutNewlines(text).trim().replace(USER, '$1…@').slice(0, 200)

/**
 * Builds a URL as a string. Each value is percent-encoded, so that it stays in the part of the URL
 * where the template put it. An array is its items with commas between them. `unsafeUrl(text)`
 * counts as part of the template. The first row that fits says which characters a value keeps unencoded:
 *
 * | Role | Where | The value | It keeps |
 * | --- | --- | --- | --- |
 * | Base | At the start | A `URL` | Everything, but a final slash if another slash follows |
 * | File path | After `file://` | Text that begins with `/` | The punctuation of URLs, but `%`, `?` and `#` |
 * | Path | After a base or a complete host | Text that begins with `/`, `?` or `#` | The punctuation of URLs, but a `%` that begins no escape |
 * | Scheme | Before `://` | Any text | `+` |
 * | Protocol | Alone before `//` | `http:`, `https:`, `ws:`, `wss:`, or nothing | Everything |
 * | List | As a whole host outside the web, or as the recipients of `mailto:` or `sms:` | An array | The commas between its items. Each item takes a row below |
 * | Parameters | After `?`, `#` or `&` | `URLSearchParams` | `=`, `&` and its own encoding |
 * | Address | As a whole address of `mailto:` | Any text | `@` |
 * | Number | After `tel:`, or after `sms:` and before the message | Any text | `+` |
 * | Host | As a whole host | `host:port`, or an IPv6 address, which gets its brackets | `:`, `[` and `]` |
 * | Media type | After `data:` | One media type, with any parameters such as `;charset=utf-8` | `/`, `+`, `;` and `=` |
 * | Base64 | After the comma of `data:` | Base64 | `/`, `+` and `=` |
 *
 * The finished URL is then checked. It is a `TypeError` if:
 *
 * 1. A `URL` as the base has a query or fragment, and the template goes on with a path or a `?`.
 * 2. A value's `?` or `#` would push the template's path into the query or fragment.
 * 3. A value before `//` is not a protocol of the table.
 * 4. A value makes a scheme that is not valid, or is `javascript`, `vbscript` or `data`, before `://`.
 * 5. A parser would find another host than the template has, as in `/${''}/example.net`.
 * 6. A value lengthens a host or a port.
 * 7. On the web, a value makes a host that is not valid.
 * 8. On the web, a value makes a port that is not valid.
 * 9. A value makes a path segment `.` or `..`.
 *
 * "The web" means the schemes that the URL Standard knows:
 *
 * | | `http`, `https`, `ws`, `wss`, `ftp`, `file`, or no scheme | Any other scheme |
 * | --- | --- | --- |
 * | A host or port | Must be valid | Is encoded, and may be anything. A `,` or `;` in the template ends a host |
 * | An array as a whole host | Is one host, with encoded commas | Is a list of hosts |
 * | A space in `URLSearchParams` | Is `+` | Is `%20` |
 *
 * - **Hosts.** A value may be a whole host, a whole label, part of a subdomain, or the text beside a
 *   `-`. It may also be part of a name that has no dot and ends at `,` or `;`, as in
 *   `sqlserver://db${'test'};…`. Anything else lengthens the host. That check knows single suffixes
 *   such as `.com`, and common pairs such as `.co.uk`. It does not know `.github.io` and the like, so
 *   it takes `https://${'my'}shop.github.io` for a subdomain. It takes a letter outside ASCII for a
 *   `-`, so `https://${'my'}école.fr` passes. Outside the web, it does not check what follows an IPv6 address.
 * - **Numbered machines.** A number may follow a name, as in `http://node${2}`, also under `.lan` or
 *   any suffix of four or more letters, such as `.cluster`. Private suffixes cannot be listed, so
 *   `https://shop${2}.store` passes too. A value may also lengthen such a machine's port.
 * - **Valid hosts.** A name has no empty label, and no space or delimiter such as `/`. An IPv4 address
 *   is four decimal numbers. A port is empty, or a number up to 65535. The further rules for
 *   international names (IDNA) are not checked.
 * - **Paths.** A host is not complete where the template has just written `@`, `:`, `.`, `-` or `,`.
 *   A path that ends in a letter, digit or escape may be followed by another: `${base}${prefix}${path}`.
 *   `unsafeUrl` at the start is a base too, but takes no path if it ends with `/` or `@`.
 * - **Arrays.** A path that is an array is joined with nothing. A list leaves out its empty items.
 * - **Media types.** Quotes, and spaces around a `;`, are dropped. A comma is encoded. Text that is no
 *   media type, or has `;base64`, is encoded whole.
 * - **Wrong values.** `null`, `undefined` and a plain object are a `TypeError`. So is a string at the
 *   start that begins with `/`, or with a scheme and `//`.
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
 * url`data:${'text/csv; charset=utf-8'},${'a,b'}` // => 'data:text/csv;charset=utf-8,a%2Cb'
 * url`${'https://example.com'}/docs` // throws TypeError
 * url`https://example.com${'.example.net'}` // throws TypeError
 * url`https://${'example.com/api'}/users` // throws TypeError
 * url`/users/${'..'}/keys` // throws TypeError
 */
export const url = (template: TemplateStringsArray, ...values: unknown[]): string => {
  const literals = cookedLiterals(NAME, template)
  if (takesComponents(literals) && areComponents(values, 0, literals.length - 1))
    return interleave(NAME, literals, index => encodeComponent(NAME, `${values[index]}`))

  const assembly = assemble(TAG, literals, values)
  const fault = faultOf(assembly)
  // The advice for a base that is text would give a broken URL while that base has its query.
  if (assembly.base && !isUrlObject(assembly.base.value) && fault !== 'baseSwallowsRest')
    throw new TypeError(
      'url: the first value is a URL or a path, which would be percent-encoded; pass new URL(base), or unsafeUrl(base) if you trust it',
    )
  if (!fault) return assembly.url
  const [cause, advice] = MESSAGES[fault]
  throw new TypeError(`url: ${cause}, giving ${quoted(assembly.url)}; ${advice}`)
}
