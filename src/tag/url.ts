import { encodeComponent } from '../encoding/url/internal/component.js'
import { cookedLiterals, definiteString, interleave } from './internal/template.js'

/** Marks where a value begins. Encoded values have no such unit. */
const VALUE = '\0'
const DOT_SEGMENT = /^(?:\.|%2e){1,2}$/i

/**
 * A URL in which each value is percent-encoded as one component, so that none can add a segment, a
 * parameter or a fragment. A value that makes a path segment `.` or `..`, which no encoding hides
 * from a URL parser, is a `TypeError`, and so is an empty one that turns a path into a host.
 *
 * @example
 * url`/users/${'a/b'}?q=${'x&y'}` // => '/users/a%2Fb?q=x%26y'
 * url`/users/${'..'}/keys` // throws TypeError
 */
export const url = (template: TemplateStringsArray, ...values: unknown[]): string => {
  const literals = cookedLiterals('url', template)
  const encoded = values.map(value => encodeComponent('url', definiteString('url', value)))
  const result = interleave('url', literals, index => encoded[index])

  const [path] = interleave('url', literals, index => VALUE + encoded[index]).split(/[?#]/, 1)
  for (const marked of path.split(/[/\\]/)) {
    const segment = marked.split(VALUE).join('')
    if (segment !== marked && DOT_SEGMENT.test(segment)) {
      throw new TypeError(
        `url: a value makes the path segment "${segment}", which would lead elsewhere`,
      )
    }
  }
  if (/^\/\//.test(result) && !/^\/\//.test(path)) {
    throw new TypeError(
      'url: an empty value leaves "//" at the start, which would make the next segment a host',
    )
  }
  return result
}
