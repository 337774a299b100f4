import { isObject, tagOf } from '../core/check/checks.js'
import { assembleUrl, checkPrintable, Fault } from './internal/assembleUrl.js'
import { cookedLiterals, deeper, definiteString, interleave } from './internal/template.js'

const NAME = 'url'

const textOf = (value: unknown, depth = 0): string => {
  if (Array.isArray(value)) return value.map(item => textOf(item ?? '', deeper(NAME, depth))).join()
  // A record without a prototype, as from a query parser, has no string at all.
  const printable = isObject(value) && !value.toString ? {} : value
  return checkPrintable(NAME, printable, definiteString(NAME, printable))
}

/** Only a `URL` is a base. Text that looks like one is refused, since encoding would break it. */
const isBase = (value: unknown): boolean => {
  if (tagOf(value) === 'URL') return true
  if (!/^(?:[a-z][a-z\d+.-]*:\/)?\//i.test(textOf(value))) return false
  throw new TypeError(
    'url: the first value is a URL or a path, which would be percent-encoded; pass new URL(base), or unsafeUrl(base) if you trust it',
  )
}

const explain = (fault: Fault): string => {
  if (fault === Fault.ChangesHost) return 'a value would change the host'
  if (fault === Fault.MakesDotSegment) return 'a value would make a path segment "." or ".."'
  return 'the "?" or "#" in a value would turn what follows it into a query or fragment'
}

/**
 * Builds a URL as a string. Each value is percent-encoded as one component, and an array as its
 * items with commas between them. These are the exceptions:
 *
 * - A `URL` at the start is the base. Its final slash is dropped if another slash follows.
 * - Text that begins with `/`, `?` or `#`, right after an origin or a base, is the path and what
 *   follows it. `unsafeUrl` at the start counts as a base here, unless it ends with a slash. A path
 *   that ends in a letter or digit may be followed by another, as in `${base}${prefix}${path}`.
 * - `URLSearchParams` after `?` or `&` are the query.
 * - `host:port` stays as it is when it is the whole host.
 * - An address after `mailto:` keeps its `@`, and a number after `tel:` keeps its `+`.
 * - `unsafeUrl(text)` counts as part of the template.
 *
 * In a host, a value may be the whole host, a whole label, part of a subdomain, or the text beside a
 * `-`. It may also number a local machine, as in `http://node${2}`. It is a `TypeError` if a value
 * would change the host in another way, make a path segment `.` or `..`, or push the template's
 * path into the query or fragment. So are `null`, `undefined`, a plain object, and a string at the
 * start that begins with `/`, or with a scheme and `//`.
 *
 * @example
 * url`/users/${'a/b'}?q=${'x&y'}` // => '/users/a%2Fb?q=x%26y'
 * url`https://example.com${'/docs'}` // => 'https://example.com/docs'
 * url`${unsafeUrl('/v1')}${'/docs'}` // => '/v1/docs'
 * url`mailto:${'ann@example.com'}` // => 'mailto:ann@example.com'
 * url`${'https://example.com'}/docs` // throws TypeError
 * url`https://example.com${'.example.net'}` // throws TypeError
 * url`/users/${'..'}/keys` // throws TypeError
 */
export const url = (template: TemplateStringsArray, ...values: unknown[]): string => {
  const literals = cookedLiterals(NAME, template)
  const { texts, url: result, fault } = assembleUrl(NAME, literals, values, textOf, isBase)
  if (fault)
    throw new TypeError(
      `url: ${explain(fault)}, giving ${result.slice(0, 200)}; if you mean that, wrap the value in unsafeUrl()`,
    )
  return interleave(NAME, literals, place => texts[place])
}
