import { isObject, tagOf, wrongType } from '../../core/check/checks.js'
import { encodeComponent } from '../../encoding/url/internal/component.js'
import { interleave } from './template.js'
import { Trust, trustOf } from './trusted.js'

/** How a value would make a URL lead somewhere else than the literals meant. */
export const enum Fault {
  None,
  ChangesHost,
  MakesDotSegment,
  /** Its `?` or `#` turns what the literals go on to say into a query or fragment. */
  EndsPathEarly,
}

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
  /** As a URL parser reads it: without tabs, line ends and the whitespace around it. */
  readonly url: string
  readonly outline: string
  /** Whether it begins with a value that stands for a URL, and that no one vouched for. */
  readonly hasBase: boolean
  readonly fault: Fault
}

const AUTHORITY = /^(?:(?:https?|wss?|ftp):[/\\]*|[/\\]{2,}|[\w{}+.-]+:\/\/)([^/\\?#]*)/i

const authorityOf = (url: string): string | undefined => url.split(AUTHORITY)[1]

/** Without the user, and without the values that are empty. */
export const hostOf = (outline: string): string =>
  (authorityOf(outline) || '').replace(/^.*@|{}/g, '')

const unmarked = (outline: string): string => outline.replace(/[{}]/g, '')
const asLiteral = (text: string): string => text.replace(/[\t\n\r]/g, '').replace(/[{}]/g, '_')
const trimmed = (url: string): string => url.replace(/^[\0- ]+|([^\0- ])[\0- ]+$/g, '$1')

/** A value that lengthens the end of a host: `a.example{.b.example}`. */
const LENGTHENS_END = /[^.:{}-](?:{[^}]*})+\.?(?::|$)/
/** A value that lengthens the name under a suffix: `{my}shop.com`, `shop{s}.co.uk`. */
const LENGTHENS_NAME =
  /(?:[^.}]}\w[^.]*|\w(?:{[^}]*})+\w*)\.(?:(?:com?|org?|net?|gov?|edu|ac)\.\w\w|[^.]+)\.?(?::|$)/i
/** A machine of a local network, such as `node{2}` or `node{2}.local`. */
const NUMBERED = /^[a-z][\w-]*{\d+}(?:\.\w{4,})?(?::|$)/i

const faultOf = (url: string, outline: string): Fault => {
  const host = hostOf(outline)
  const authority = authorityOf(outline)
  if (
    authorityOf(url) !== (authority && unmarked(authority)) ||
    ((LENGTHENS_END.test(host) || LENGTHENS_NAME.test(host)) && !NUMBERED.test(host))
  )
    return Fault.ChangesHost
  const segments = outline.split(/[?#]/, 1)[0].split(/[/\\]/)
  const isDots = (segment: string): boolean =>
    /{/.test(segment) && /^(?:\.|%2e){1,2}$/i.test(unmarked(segment))
  return segments.some(isDots) ? Fault.MakesDotSegment : Fault.None
}

const hasQueryOrFragment = (text: string): boolean => /[?#]/.test(text)

/** Whether an outline stops after its host or port, and the literals that are left add nothing to it. */
const isAtPath = (outline: string, rest: string): boolean =>
  /[^:]\uFFFF$/.test(authorityOf(`${trimmed(outline)}\uFFFF`) || '') &&
  /^ *(?:[/\\?#]|$)/.test(rest)

/** A path that another may follow. One such as `/files/`, `/user-` or `/?q=` asks for a component. */
const WHOLE_PATH = /^[^?#]*[a-z\d]$/i

/** What may stand as it is, though encoding would change it: a host and port, and Base64 data. */
const VERBATIM = /^(?:[\w+.-]+:)?\/\/{(?:[\w.-]+|\[[\da-f:]+\])(?::\d+)?}$|^data:.*,{[\w+/=]*}$/i

/** The text for a hole between this outline and the literals that are left. */
const encodeValue = (
  name: string,
  outline: string,
  rest: string,
  value: unknown,
  text: string,
): string => {
  const isAtParameter = hasQueryOrFragment(outline) && /(?:[?#&]|&amp;)$/.test(outline)
  if (isAtParameter && tagOf(value) === 'URLSearchParams') return text
  if (VERBATIM.test(`${outline}{${text}}`)) return text
  const encoded = encodeComponent(name, text)
  // RFC 6068 and RFC 3966 give these two a meaning only when they are not encoded.
  if (/^mailto:(?:[^?]*,)?$/i.test(outline) && !/^[^?,]*@/.test(rest))
    return encoded.replace(/%40/g, '@')
  return /^tel:/i.test(outline) ? encoded.replace(/%2B/g, '+') : encoded
}

/** A value's text, unless it is only the `[object Object]` of something that has no text. */
export const checkPrintable = (name: string, value: unknown, text: string): string => {
  if (!isObject(value) || text !== `[object ${tagOf(value)}]`) return text
  throw wrongType(name, 'text or URLSearchParams in a URL', value)
}

/** `isBase` says whether a value that begins the URL is one itself, or else a component. */
export const assembleUrl = (
  name: string,
  literals: readonly string[],
  values: readonly unknown[],
  textOf: (value: unknown) => string,
  isBase: (value: unknown) => boolean,
): Assembly => {
  const texts = values.map(value => textOf(value))
  const isLiteral = (place: number): boolean => trustOf(values[place]) === Trust.Url
  const hasBase = values.length > 0 && !trimmed(literals[0]) && !isLiteral(0) && isBase(values[0])
  /** Whether a second value comes right after a base. `unsafeUrl('/files/')` asks for a name. */
  const mayJoinPath =
    (hasBase || (!literals[0] && isLiteral(0) && !/\/$/.test(texts[0]))) &&
    !literals[1] &&
    !hasQueryOrFragment(texts[0])
  // A base of one slash shares it with the literal after it, since two would begin a host.
  if (!literals[0] && texts[0] === '/' && isLiteral(0) && literals[1][0] === '/') texts[0] = ''
  let outline = ''
  /** The literals that are not yet in the outline. */
  let rest = asLiteral(interleave(name, literals, place => (isLiteral(place) ? texts[place] : '')))
  let fault = Fault.None
  /** The hole that comes right after a base or a path, and so may go on with the path. */
  let pathPlace = mayJoinPath ? 1 : -1

  const addLiteral = (text: string): void => {
    const literal = asLiteral(text)
    outline += literal
    rest = rest.slice(literal.length)
  }

  const addBase = (base: string): string => {
    const isUrl = tagOf(values[0]) === 'URL'
    if (hasQueryOrFragment(base) && (/^[^?#&]*\//.test(rest) || (isUrl && rest[0] === '?')))
      fault = Fault.EndsPathEarly
    const sharesSlash = mayJoinPath
      ? /^\//.test(texts.find((text, place) => place > 0 && (text || literals[place + 1])) || '')
      : (isUrl || base === '/') && literals[1][0] === '/'
    const text = sharesSlash ? base.replace(/\/$/, '') : base
    outline += asLiteral(text)
    return text
  }

  const addPath = (path: string): string => {
    const text = path.replace(/[^!#-;=?-[\]_a-z~]+/g, unsafe => encodeComponent(name, unsafe))
    const before = trimmed(outline)
    if (authorityOf(before) !== authorityOf(before + text)) fault = Fault.ChangesHost
    if (hasQueryOrFragment(text) && /^[^ #&]/.test(rest)) fault = Fault.EndsPathEarly
    outline += text.replace(/[/?#]/g, '$&{}')
    return text
  }

  addLiteral(literals[0])
  values.forEach((value, place) => {
    const text = texts[place]
    if (isLiteral(place)) addLiteral(text)
    else if (place === 0 && hasBase) texts[place] = addBase(text)
    else if (/^[/?#]/.test(text) && (place === pathPlace || isAtPath(outline, rest))) {
      texts[place] = addPath(text)
      if (!literals[place + 1] && WHOLE_PATH.test(texts[place])) pathPlace = place + 1
    } else {
      if (place === pathPlace && !text && !literals[place + 1]) pathPlace++
      texts[place] = encodeValue(name, outline, rest, value, text)
      outline += `{${texts[place]}}`
    }
    addLiteral(literals[place + 1])
  })
  outline = trimmed(outline)
  const url = trimmed(asLiteral(interleave(name, literals, place => texts[place])))
  return { texts, url, outline, hasBase, fault: fault || faultOf(url, outline) }
}
