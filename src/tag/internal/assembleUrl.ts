import { tagOf } from '../../core/check/checks.js'
import { encodeComponent } from '../../encoding/url/internal/component.js'
import { interleave } from './template.js'
import { Trust, trustOf } from './trusted.js'

/**
 * Puts a URL together for `html` and `url`, and finds what its values did that they may not.
 *
 * Beside the URL it keeps an outline: the same text with each value in braces, as in
 * `https://{eu}.a.example/{}`. Read as a URL, the outline shows what the literals meant, since an
 * empty value still takes a place in it. The two must agree.
 */
export interface Assembly {
  /** What to write for each hole. */
  readonly texts: string[]
  /** As a URL parser reads it: without tabs, line ends and the white space around it. */
  readonly url: string
  readonly outline: string
  /** Whether it begins with a value that stands for a URL, and that no one vouched for. */
  readonly hasBase: boolean
  /** What a value did that leads elsewhere. */
  readonly fault: string | false
}

const AUTHORITY = /^(?:(?:https?|wss?|ftp):[/\\]*|[/\\]{2,}|[\w{}+.-]+:\/\/)([^/\\?#]*)/i

const authorityOf = (url: string): string | undefined => AUTHORITY.exec(url)?.[1]

/** Without the user, and without the values that are empty. */
export const hostOf = (outline: string): string =>
  (authorityOf(outline) ?? '').replace(/^.*@|{}/g, '')

const unmarked = (outline: string): string => outline.replace(/[{}]/g, '')
const withoutBreaks = (text: string): string => text.replace(/[\t\n\r]/g, '')
const asLiteral = (text: string): string => withoutBreaks(text).replace(/[{}]/g, '_')
const trimmed = (url: string): string => url.replace(/^[\0- ]+|([^\0- ])[\0- ]+$/g, '$1')

/** A value that lengthens a whole name at either end: `a.example{.b.example}`, `{b}a.example`. */
const GLUED = /[^.:{}-](?:{[^}]*})+\.?(?::|$)|^{[^}]*[^.}]}\w[^.]*\.[^.]*$/
/** A machine of a local network, such as `node{2}`. */
const NUMBERED = /^[a-z][\w-]*{\d+}(?::|$)/i

const faultOf = (url: string, outline: string): string | false => {
  const host = hostOf(outline)
  const authority = authorityOf(outline)
  if (
    authorityOf(url) !== (authority && unmarked(authority)) ||
    (GLUED.test(host) && !NUMBERED.test(host))
  )
    return 'a value would choose the host'
  const segments = outline.split(/[?#]/, 1)[0].split(/[/\\]/)
  const isDots = (segment: string): boolean =>
    /{/.test(segment) && /^(?:\.|%2e){1,2}$/i.test(unmarked(segment))
  return segments.some(isDots) && 'a value makes a path segment "." or ".."'
}

/** Whether an outline stops after its host or port, and the literals that are left add nothing to it. */
const isAtPath = (outline: string, rest: readonly string[]): boolean =>
  /[^:]\uFFFF$/.test(authorityOf(`${trimmed(outline)}\uFFFF`) ?? '') &&
  /^ *(?:[/\\?#]|$)/.test(withoutBreaks(rest.join('')))

/** What may stand as it is, though encoding would change it: a host and port, and Base64 data. */
const VERBATIM = /^(?:[\w+.-]+:)?\/\/{(?:[\w.-]+|\[[\da-f:]+\])(?::\d+)?}$|^data:.*,{[\w+/=]*}$/i

/** The text for a hole after this outline. */
const encodeValue = (name: string, outline: string, value: unknown, text: string): string => {
  const isQuery = tagOf(value) === 'URLSearchParams' && /[?#](?:.*&(?:amp;)?)?$/.test(outline)
  return isQuery || VERBATIM.test(`${outline}{${text}}`) ? text : encodeComponent(name, text)
}

/** `isBase` says whether a value that begins the URL is one itself, or else a component. */
export const assembleUrl = (
  name: string,
  literals: readonly string[],
  values: readonly unknown[],
  textOf: (value: unknown) => string,
  isBase: (value: unknown) => boolean,
): Assembly => {
  const texts: string[] = []
  let outline = asLiteral(literals[0])
  let hasBase = false
  let fault: string | false = false
  values.forEach((value, place) => {
    const next = literals[place + 1]
    let text = textOf(value)
    if (trustOf(value) === Trust.Url) outline += asLiteral(text)
    else if (place === 0 && !trimmed(outline) && isBase(value)) {
      hasBase = true
      const isUrl = tagOf(value) === 'URL'
      if (isUrl && /^[/?]/.test(next) && /[?#]/.test(text))
        fault = 'the base has a query or fragment'
      if (next[0] === '/' && (isUrl || text === '/')) text = text.replace(/\/$/, '')
      outline += asLiteral(text)
    } else if (/^[/?#]/.test(text) && isAtPath(outline, literals.slice(place + 1))) {
      text = text.replace(/[^!#-;=?-[\]_a-z~]+/g, unsafe => encodeComponent(name, unsafe))
      outline += text.replace(/[/?#]/g, '$&{}')
    } else {
      text = encodeValue(name, outline, value, text)
      outline += `{${text}}`
    }
    texts.push(text)
    outline += asLiteral(next)
  })
  outline = trimmed(outline)
  const url = trimmed(asLiteral(interleave(name, literals, place => texts[place])))
  return { texts, url, outline, hasBase, fault: fault || faultOf(url, outline) }
}
