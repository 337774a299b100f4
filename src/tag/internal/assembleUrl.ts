import { isObject, tagOf, wrongType } from '../../core/check/checks.js'
import { encodeComponent } from '../../encoding/url/internal/component.js'
import { authorityOf, changesHost, hasBadHost, hostText, unmarked } from './host.js'
import { interleave } from './template.js'
import { Trust, trustOf } from './trusted.js'

/** How a value would make a URL lead somewhere else than the literals meant. */
export const enum Fault {
  None,
  BadScheme,
  ChangesHost,
  /** It cannot be a host or a port where it stands. */
  BadHost,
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

export const SCHEME = /^[a-z][a-z\d+.-]*:/i
export const SCRIPTED = /^(?:javascript|vbscript|data):/i
const WEB_SCHEME = /^(?:http|ws)s?:$/i

const asLiteral = (text: string): string => text.replace(/[\t\n\r]/g, '').replace(/[{}]/g, '_')
const trimmed = (url: string): string => url.replace(/^[\0- ]+|([^\0- ])[\0- ]+$/g, '$1')

/** Whether values before the first `//` fail to make a scheme, or make one that runs code. */
const hasBadScheme = (url: string, outline: string): boolean => {
  const [, start = ''] = outline.split(/^([^/?#:]*:?)\/\//)
  return /{/.test(start) && (!SCHEME.test(url) || SCRIPTED.test(url))
}

const faultOf = (url: string, outline: string): Fault => {
  if (hasBadScheme(url, outline)) return Fault.BadScheme
  if (changesHost(url, outline)) return Fault.ChangesHost
  if (hasBadHost(url, outline)) return Fault.BadHost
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

/** The text for a hole between this outline and the literals that are left. */
const encodeValue = (
  name: string,
  outline: string,
  rest: string,
  value: unknown,
  items: readonly string[],
): string => {
  const text = items.join()
  const encode = (item: string): string => encodeComponent(name, item)
  const recipients = (): string => items.filter(Boolean).map(encode).join()
  const isAtParameter = hasQueryOrFragment(outline) && /(?:[?#&]|&amp;)$/.test(outline)
  if (isAtParameter && tagOf(value) === 'URLSearchParams') return text
  if (/^data:.*,$/i.test(outline) && /^[\w+/=]*$/.test(text)) return text
  // RFC 6068, RFC 5724 and RFC 3966 give `,`, `@` and `+` a meaning only when they are not encoded.
  if (/^mailto:(?:[^?]*,)?$/i.test(outline) && !/^[^?,]*@/.test(rest))
    return recipients().replace(/%40/g, '@')
  if (/^sms:[^?=]*$/i.test(outline)) return recipients().replace(/%2B/g, '+')
  if (/^tel:/i.test(outline)) return encode(text).replace(/%2B/g, '+')
  return hostText(outline, rest, text, encode) ?? encode(text)
}

/** A value's text, unless it is only the `[object Object]` of something that has no text. */
export const checkPrintable = (name: string, value: unknown, text: string): string => {
  if (!isObject(value) || text !== `[object ${tagOf(value)}]`) return text
  throw wrongType(name, 'text or URLSearchParams in a URL', value)
}

/** A base as it stands before a slash. The slashes that open a host, as in `file://`, both stay. */
const withoutFinalSlash = (base: string): string =>
  /^[^/]*\/\/$|[?#]/.test(base) ? base : base.replace(/\/[\t\n\r]*$/, '')

/**
 * `itemsOf` gives the texts in a value, of which an array has several. `isBase` says whether a value
 * that begins the URL is one itself, or else a component.
 */
export const assembleUrl = (
  name: string,
  literals: readonly string[],
  values: readonly unknown[],
  itemsOf: (value: unknown) => string[],
  isBase: (value: unknown, text: string) => boolean,
): Assembly => {
  const items = values.map(value => itemsOf(value))
  /** Each value as a base or a path, until the loop has found what it is. */
  const texts = items.map(some => some.join(''))
  const isLiteral = (place: number): boolean => trustOf(values[place]) === Trust.Url
  /** The literals from a place on, with a stand-in for each value. */
  const literalsFrom = (first: number, standIn: (place: number) => string): string =>
    asLiteral(
      interleave(name, literals.slice(first), index =>
        isLiteral(first + index) ? texts[first + index] : standIn(first + index),
      ),
    )

  /** A whole scheme of the web counts as a base. Any other is left for `hasBadScheme` to judge. */
  const isFirstBase = (): boolean => {
    const next = literalsFrom(1, () => '_')
    // An empty base before `//` leaves the scheme to the page.
    const isScheme = (texts[0] ? /^:?\/\// : /^:\/\//).test(next) && !authorityOf(texts[0])
    if (isScheme) return next[0] === '/' && WEB_SCHEME.test(texts[0])
    return isBase(values[0], items[0].join())
  }

  const beginsWithValue = values.length > 0 && !trimmed(literals[0])
  const hasTrustedBase = beginsWithValue && isLiteral(0)
  const hasBase = beginsWithValue && !hasTrustedBase && isFirstBase()
  /** Whether a value right after the base may be a path. `unsafeUrl('/files/')` asks for a name. */
  const mayJoinPath =
    (hasBase || (hasTrustedBase && !/\/$/.test(texts[0]))) && !hasQueryOrFragment(texts[0])
  // A base shares its final slash with what follows. So `/` before `/a` does not begin a host.
  if (
    (hasBase || hasTrustedBase) &&
    literalsFrom(1, place => (mayJoinPath ? texts[place] : '_'))[0] === '/'
  )
    texts[0] = withoutFinalSlash(texts[0])

  let outline = ''
  /** The literals that are not yet in the outline. */
  let rest = literalsFrom(0, () => '')
  /** Whether the outline ends in a base or a path that a value may go on with. */
  let isInPath = false
  let isFile = false
  let fault = Fault.None

  const addToOutline = (text: string): void => {
    outline = (outline + asLiteral(text)).replace(/^[\0- ]+/, '')
  }

  const addLiteral = (text: string): void => {
    addToOutline(text)
    rest = rest.slice(asLiteral(text).length)
    if (text) isInPath = false
  }

  const addBase = (base: string): void => {
    const isUrl = tagOf(values[0]) === 'URL'
    if (hasQueryOrFragment(base) && (/^[^?#&]*\//.test(rest) || (isUrl && rest[0] === '?')))
      fault = Fault.EndsPathEarly
    addToOutline(base)
  }

  const addPath = (path: string): string => {
    const encode = (unsafe: string): string => encodeComponent(name, unsafe)
    // In a file's name, these are characters like any other.
    const escaped = isFile ? path.replace(/[%?#]+/g, encode) : path
    const text = escaped.replace(/[^!#-;=?-[\]_a-z~]+/g, encode)
    const before = trimmed(outline)
    if (authorityOf(before) !== authorityOf(before + text)) fault = Fault.ChangesHost
    if (hasQueryOrFragment(text) && /^[^ #&]/.test(rest)) fault = Fault.EndsPathEarly
    outline += text.replace(/[/?#]/g, '$&{}')
    isInPath = WHOLE_PATH.test(text)
    return text
  }

  const addComponent = (place: number): string => {
    const text = encodeValue(name, outline, rest, values[place], items[place])
    outline += `{${text}}`
    if (text) isInPath = false
    return text
  }

  addLiteral(literals[0])
  texts.forEach((text, place) => {
    const beginsFile = text[0] === '/' && !isInPath && /^file:\/\/(?:{})*$/i.test(outline)
    isFile ||= beginsFile
    if (isLiteral(place)) addLiteral(text)
    else if (place === 0 && hasBase) addBase(text)
    else if (beginsFile || (/^[/?#]/.test(text) && (isInPath || isAtPath(outline, rest))))
      texts[place] = addPath(text)
    else texts[place] = addComponent(place)
    if (place === 0 && mayJoinPath) isInPath = true
    addLiteral(literals[place + 1])
  })
  outline = trimmed(outline)
  const url = trimmed(asLiteral(interleave(name, literals, place => texts[place])))
  return { texts, url, outline, hasBase, fault: fault || faultOf(url, outline) }
}
