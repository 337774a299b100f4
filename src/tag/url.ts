import { tagOf } from '../core/check/checks.js'
import { assembleUrl } from './internal/assembleUrl.js'
import { cookedLiterals, definiteString, interleave } from './internal/template.js'

const textOf = (value: unknown): string => definiteString('url', value)

/**
 * A URL in which each value is percent-encoded as one component. There are four exceptions: a `URL`
 * at the start is the base, a path may follow an origin, `URLSearchParams` are a query, and
 * `unsafeUrl` stands as it is. A value that would choose a host that the literals did not leave
 * open is a `TypeError`, and so is one that makes a path segment `.` or `..`.
 *
 * @example
 * url`/users/${'a/b'}?q=${'x&y'}` // => '/users/a%2Fb?q=x%26y'
 * url`https://example.com${'/docs'}` // => 'https://example.com/docs'
 * url`https://example.com${'.example.net'}` // throws TypeError
 * url`/users/${'..'}/keys` // throws TypeError
 */
export const url = (template: TemplateStringsArray, ...values: unknown[]): string => {
  const literals = cookedLiterals('url', template)
  const { texts, outline, fault } = assembleUrl(
    'url',
    literals,
    values,
    textOf,
    value => tagOf(value) === 'URL',
  )
  if (fault)
    throw new TypeError(
      `url: ${fault} in ${outline.slice(0, 200)}; if that is meant, use unsafeUrl()`,
    )
  return interleave('url', literals, place => texts[place])
}
