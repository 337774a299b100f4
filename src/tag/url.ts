import { encodeComponent } from '../encoding/url/internal/component.js'
import { checkDefinite, cookedLiterals, interleave } from './internal/template.js'
import { assemble } from './internal/url/assemble.js'
import { isTrusted, isUrlObject } from './internal/url/base.js'
import { type Fault, faultOf } from './internal/url/checks.js'
import type { UrlTag } from './internal/url/holes.js'
import { type AddTexts, itemsOf, textInUrl } from './internal/url/items.js'
import { areComponents, takesComponents } from './internal/url/shortcut.js'
import { withoutNewlines } from './internal/url/text.js'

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
  'base with a query': [
    'the query or fragment of the base would take in what follows it',
    'remove them from the base, and write its parameters after your path',
  ],
  'path cut short': [
    'the "?" or "#" in a value would turn what follows it into a query or fragment',
    'pass the path alone, and write the query at the end',
  ],
  'bad protocol': [
    'a value before "//" must be http:, https:, ws: or wss:, and stand alone',
    IF_MEANT,
  ],
  'bad scheme': ['a value cannot be this scheme', IF_MEANT],
  'moved host': ['a value would change the host', IF_MEANT],
  'longer host': ['a value would change the host', IF_MEANT],
  'other site': [
    'the host would not end where the value begins',
    'write the slash after the host, or the whole host, in the template',
  ],
  'bad host': ['a value cannot be a host or a port where it stands', IF_MEANT],
  'bad port': ['a value cannot be a host or a port where it stands', IF_MEANT],
  'dot segment': ['a value would make a path segment "." or ".."', IF_MEANT],
  'lost parameter': [
    'a fragment would take in the parameter after it',
    'remove the fragment from the value, and write it at the end',
  ],
}

/** Errors end up in logs, so the user and password are left out. */
const quoted = (text: string): string =>
  withoutNewlines(text).trim().replace(USER, '$1…@').slice(0, 200)

/**
 * Builds a URL as a string. Each value is percent-encoded, so that it stays in the part of the URL
 * where the template put it. A value that cannot stay there is a `TypeError`.
 *
 * An array is its items with commas between them. `unsafeUrl(text)` counts as part of the template.
 * The first row that fits says which characters a value keeps unencoded:
 *
 * | Role | Where | The value | It keeps |
 * | --- | --- | --- | --- |
 * | Base | At the start | A `URL` | Everything, but a final slash if another slash follows |
 * | File path | After `file://` | Text that begins with `/` | The punctuation of URLs, but `%`, `?` and `#` |
 * | Path | After a base, or at the end of a host | Text that begins with `/`, `?` or `#` | The punctuation of URLs, but a `%` that begins no escape |
 * | Scheme | Before `://` | Any text | `+` |
 * | Protocol | Alone before `//` | `http:`, `https:`, `ws:`, `wss:`, or nothing | Everything |
 * | List | As a whole host outside the web, or as the recipients of `mailto:` or `sms:` | An array | The commas between its items. Each item takes a row below |
 * | Parameters | After `?`, `#` or `&` | `URLSearchParams` | `=`, `&` and its own encoding |
 * | Address | As a whole address of `mailto:` | Any text | `@` |
 * | Number | After `tel:`, or after `sms:` and before the message | Any text | `+` |
 * | Host | As a whole host | `host:port`, or an IPv6 address, which gets its brackets | `:`, `[` and `]` |
 * | Media type | After `data:` | One media type, with any parameters such as `;charset=utf-8` | `/`, `+`, `;` and `=` |
 * | Base64 | After the comma of `data:` | Base64 | `/`, `+` and `=` |
 * | Component | Anywhere else | Any text | Only letters, digits and `-._~` |
 *
 * The finished URL is then checked. It is a `TypeError` if:
 *
 * 1. **Base with a query.** A `URL` as the base has a query or fragment, and the template goes on with a path or a `?`.
 * 2. **Path cut short.** A value's `?` or `#` would push the template's path into the query or fragment.
 * 3. **Bad protocol.** A value before `//` is not a protocol of the table.
 * 4. **Bad scheme.** A value before `://` makes a scheme that is not valid, or a value writes any
 *    part of `javascript:`, `vbscript:` or `data:`.
 * 5. **Moved host.** A parser would find another host than the template has, as in `/${''}/example.net`.
 * 6. **Longer host.** A value lengthens a host or a port, by the rules below.
 * 7. **Other site.** On the web, a value directly follows a complete host, and the URL has another host or
 *    port. After a base, that holds for any value. Elsewhere, it holds for a value that begins with `/`, `?` or `#`.
 * 8. **Bad host.** On the web, a value makes a host that is not valid.
 * 9. **Bad port.** On the web, a value makes a port that is not valid.
 * 10. **Dot segment.** A value makes a path segment `.` or `..`.
 * 11. **Lost parameter.** A base or a path has a fragment without `=` or `?`, and the template goes on with `&`.
 *
 * The first rule that fits says whether a value lengthens a host. If none fits, it does not, so a value
 * may be a whole host, a whole label, part of a subdomain, or the text beside a `-`.
 *
 * | Rule | When | Example | Lengthens |
 * | --- | --- | --- | --- |
 * | Address off the web | Outside the web, the host is an IPv6 address | `redis://[::1]:637${9}` | No |
 * | Numbered machine | A number follows a name that has no suffix, or has `.lan` or a suffix of four or more letters | `http://node${2}.cluster` | No |
 * | Listed machine | Outside the web, a name without a dot or port ends at `,` or `;` | `sqlserver://db${'test'};…` | No |
 * | Last label | A value ends a label that the template began, and that label is the last. After `-`, it may | `https://example.com${'.net'}` | Yes |
 * | Site name | A value joins a word of the template in the label before the suffix | `https://${'my'}shop.co.uk` | Yes |
 * | Port | A value ends a port that the template began | `http://example.com:80${80}` | Yes |
 *
 * "The web" means the schemes that the URL Standard knows:
 *
 * | | `http`, `https`, `ws`, `wss`, `ftp`, `file`, or no scheme | Any other scheme |
 * | --- | --- | --- |
 * | A host or port | Must be valid | Is encoded, and may be anything. A `,` or `;` in the template ends a host |
 * | An array as a whole host | Is one host, with encoded commas | Is a list of hosts |
 * | A space in `URLSearchParams` | Is `+` | Is `%20` |
 *
 * - **Complete hosts.** A host is complete if it has a dot, a port number or brackets, or is `localhost`,
 *   and does not end in `@`, `:`, `.`, `-` or `,`.
 * - **What is not protected.** A name without a dot is not: `${unsafeUrl('http://api')}${'-eu'}.example.com`
 *   passes. Nor is a host after `jdbc:`, `blob:` or `mailto:`, which a parser of URLs takes for a path.
 * - **Suffixes.** The rules know single suffixes such as `.com`, and common pairs such as `.co.uk`.
 *   They do not know `.github.io` and the like, so `https://${'my'}shop.github.io` passes as a subdomain.
 *   Private suffixes cannot be listed, so `https://shop${2}.store` passes as a numbered machine. A letter
 *   outside ASCII counts as a `-`, so `https://${'my'}école.fr` passes too.
 * - **Valid hosts.** A name has no empty label, and no space or delimiter such as `/`. An IPv4 address
 *   is four decimal numbers. A port is empty, or a number up to 65535. The further rules for
 *   international names (IDNA) are not checked.
 * - **Paths.** A host is not at its end where the template has just written `@`, `:`, `.`, `-` or `,`.
 *   A path that ends in a letter, digit or escape may be followed by another: `${base}${prefix}${path}`.
 *   `unsafeUrl` at the start is a base too, but takes no path if it ends with `/` or `@`.
 * - **Arrays.** A path that is an array is joined with nothing. A list leaves out its empty items.
 * - **Media types.** Quotes, and spaces around a `;`, are dropped. A comma is encoded. Text that is no
 *   media type, or has `;base64` or over 1,000 parameters, is encoded whole.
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
 * url`https://cdn.example.com${'/lib'}@${'1.2'}/a.js` // throws TypeError
 * url`${'javascript'}:${'f()'}` // throws TypeError
 * url`https://${'example.com/api'}/users` // throws TypeError
 * url`/users/${'..'}/keys` // throws TypeError
 */
export const url = (template: TemplateStringsArray, ...values: unknown[]): string => {
  const literals = cookedLiterals(NAME, template)
  if (takesComponents(literals) && areComponents(values, 0, literals.length - 1))
    return interleave(NAME, literals, index => encodeComponent(NAME, `${values[index]}`))

  const assembly = assemble(TAG, literals, values)
  const fault = faultOf(assembly)
  const [first] = values
  const isBaseText =
    assembly.written[0]?.role?.name === 'base' && !isUrlObject(first) && !isTrusted(first)
  // The advice for a base that is text would give a broken URL while that base has its query.
  if (isBaseText && fault !== 'base with a query')
    throw new TypeError(
      'url: the first value is a URL or a path, which would be percent-encoded; pass new URL(base), or unsafeUrl(base) if you trust it',
    )
  if (!fault) return assembly.url
  const [cause, advice] = MESSAGES[fault]
  throw new TypeError(`url: ${cause}, giving ${quoted(assembly.url)}; ${advice}`)
}
