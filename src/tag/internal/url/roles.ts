// Step 2: what each value keeps unencoded. The comment of `url` has the same rows, in the same order.

import { tagOf } from '../../../core/check/checks.js'
import { encodeComponent } from '../../../encoding/url/internal/component.js'
import { baseTakesPath, isBase, withoutSharedSlash } from './base.js'
import { after, before, type Hole, ownTextBefore, type Part, type Place } from './holes.js'
import { isIpv6 } from './ip.js'
import { hasAny, hasValue, last, offsetOfAny, ownText, ownTextOf, textOf } from './pieces.js'
import { type Parts, trimEnd } from './read.js'

/** A row fits a hole if its `parts`, `schemes` and `when` do. One that is left out fits any. */
export interface Role {
  readonly name: string
  readonly parts?: readonly Part[]
  readonly schemes?: readonly string[]
  readonly when?: (hole: Hole) => boolean
  /** The characters that stay unencoded, beside letters, digits and `-._~`. */
  readonly keeps: string
  /** The text to encode, if that is not the hole's `text`. */
  readonly prepare?: (hole: Hole) => string
  /** Whether a path may follow what was written. */
  readonly takesPath?: (hole: Hole, written: string) => boolean
}

/** A value that keeps everything counts as part of the template from then on. */
export const EVERYTHING = 'everything'

const WEB_PROTOCOL = /^(?:(?:http|ws)s?:)?$/i
const STRAY_PERCENT = /%(?![\da-f]{2})/gi
const ALPHANUMERIC = /[a-z\d]/i
const NAME_AND_PORT = /^[\w.\x80-\uffff-]+:\d+$/
const IN_BRACKETS = /^\[[\da-f:.]+\](?::\d+)?$/i
const DOT_AND_LETTER = /\.[a-z]/i
const MEDIA_TYPE = /^[\w.+-]+\/[\w.+-]+$/
const BASE64 = /^[\w+/=]*$/
/** A run outside ASCII is taken whole, so that no surrogate pair is cut. */
const ENCODABLE = /[^\0-\x7f]+|\W/g

const asJoined = ({ joined }: Hole): string => joined
const beginsPath = ({ joined }: Hole): boolean => hasAny(joined.slice(0, 1), '/?#')

const isFilePath = (hole: Hole): boolean => {
  const { place, follows, joined } = hole
  if (follows) return follows === 'file path' && beginsPath(hole)
  const { authority = [] } = place.url
  const isFirst = authority.includes(place.piece) && textOf(before(place, authority)) === ''
  return isFirst && joined[0] === '/'
}

const isAfterCompleteHost = (place: Place): boolean => {
  const previous = place.host && last(before(place, place.url.authority))
  if (!previous || hasAny(ownText(previous).slice(-1), ' @:.,[-')) return false
  return trimEnd(textOf(after(place, place.url.authority))) === ''
}

const isPath = (hole: Hole): boolean =>
  beginsPath(hole) && (hole.follows !== undefined || isAfterCompleteHost(hole.place))

const withoutStrayPercent = ({ joined }: Hole): string => joined.replace(STRAY_PERCENT, '%25')

/** A path such as `/files/`, `/user-` or `/?q=` asks for a component instead. */
const isWholePath = (_: Hole, written: string): boolean =>
  !hasAny(written, '?#') && ALPHANUMERIC.test(written.slice(-1))

const isWebProtocol = ({ place, restOfUrl, joined }: Hole): boolean =>
  restOfUrl !== undefined && after(place).length === 0 && WEB_PROTOCOL.test(joined)

/** A valid scheme outside the web. */
const isOtherScheme = (url: Parts): boolean => !url.isSpecial && url.schemeName !== ''

const isList = (hole: Hole): boolean => {
  const { part, url } = hole.place
  if (hole.items.length < 2) return false
  if (url.schemeName === 'mailto' && part === 'path') return isWholeAddress(hole)
  if (url.schemeName === 'sms' && isPhoneNumber(hole)) return true
  const isWholeName = before(hole.place).length === 0 && textOf(after(hole.place)) === ''
  return part === 'host' && isWholeName && isOtherScheme(url)
}

const isParameters = ({ place, value }: Hole): boolean =>
  tagOf(value) === 'URLSearchParams' &&
  ['?', '#', '&', '&amp;'].some(start => ownTextBefore(place).slice(-start.length) === start)

/** Only on the web does `+` stand for a space. */
const withSpacesOfScheme = ({ place, text }: Hole): string =>
  isOtherScheme(place.url) ? text.split('+').join('%20') : text

/** In `mailto:${name}@a.example`, the value is only a part of the address. */
const isWholeAddress = ({ place }: Hole): boolean => {
  const isFirst = before(place).length === 0 || ownTextBefore(place).slice(-1) === ','
  const rest = textOf(after(place))
  return isFirst && rest[offsetOfAny(rest, ',@')] !== '@'
}

/** In `sms:`, what follows `=` or `?` is the message. */
const isPhoneNumber = ({ place }: Hole): boolean =>
  place.url.schemeName === 'tel' ||
  (place.part !== 'query' && !hasAny(ownTextOf(before(place)), '='))

const isWholeHost = ({ place, text }: Hole): boolean => {
  const [opening, rest] = [before(place), textOf(after(place))]
  const isFirst = !hasValue(opening) && ['', '['].includes(textOf(opening))
  // In a subdomain, a colon would cut off the template's own domain.
  if (!isFirst || DOT_AND_LETTER.test(rest)) return false
  const isPortTaken = rest === '' ? place.host?.port !== undefined : rest[0] === ']'
  return isIpv6(text) || IN_BRACKETS.test(text) || (NAME_AND_PORT.test(text) && !isPortTaken)
}

const withBrackets = ({ place, text }: Hole): string =>
  isIpv6(text) && ownTextBefore(place) !== '[' ? `[${text}]` : text

/** A header may have spaces and quotes here, which once encoded would spoil a name or a charset. */
const withBareParameters = ({ text }: Hole): string => {
  const fields = text.split('"').join('').split(';')
  return fields.map(field => field.trim()).join(';')
}

/** Each parameter needs its `=`, so that none can be `;base64`. */
const isMediaType = (hole: Hole): boolean => {
  const [type, ...parameters] = withBareParameters(hole).split(';')
  const hasType = MEDIA_TYPE.test(textOf(before(hole.place)) + type)
  return hasType && parameters.every(parameter => hasAny(parameter, '='))
}

const isBase64 = ({ place, text }: Hole): boolean =>
  ownTextBefore(place).slice(-1) === ',' && BASE64.test(text)

// prettier-ignore
const ROLES: readonly Role[] = [
  { name: 'base', when: isBase, keeps: EVERYTHING, prepare: withoutSharedSlash, takesPath: baseTakesPath },
  { name: 'file path', schemes: ['file'], when: isFilePath, keeps: "/!$&'()*+,:;=@[]", prepare: asJoined, takesPath: isWholePath },
  { name: 'path', when: isPath, keeps: "/!$&'()*+,:;=@[]%?#", prepare: withoutStrayPercent, takesPath: isWholePath },
  { name: 'scheme', parts: ['scheme'], keeps: '+' },
  { name: 'protocol', parts: ['protocol'], when: isWebProtocol, keeps: EVERYTHING, prepare: asJoined },
  { name: 'list', when: isList, keeps: ',' },
  { name: 'parameters', parts: ['query'], when: isParameters, keeps: '=&%*+', prepare: withSpacesOfScheme },
  // RFC 6068, RFC 3966 and RFC 5724 give `@` and `+` a meaning only when they are not encoded.
  { name: 'address', parts: ['path'], schemes: ['mailto'], when: isWholeAddress, keeps: '@' },
  { name: 'number', schemes: ['tel', 'sms'], when: isPhoneNumber, keeps: '+' },
  { name: 'host', parts: ['host'], when: isWholeHost, keeps: ':[]', prepare: withBrackets },
  { name: 'media type', parts: ['path'], schemes: ['data'], when: isMediaType, keeps: '/+;=', prepare: withBareParameters },
  { name: 'base64', parts: ['path', 'query'], schemes: ['data'], when: isBase64, keeps: '/+=' },
]

const fits = ({ parts, schemes, when }: Role, hole: Hole): boolean =>
  (!parts || parts.includes(hole.place.part)) &&
  (!schemes || schemes.includes(hole.place.url.schemeName)) &&
  (!when || when(hole))

export const roleOf = (hole: Hole): Role =>
  ROLES.find(role => fits(role, hole)) ?? { name: 'component', keeps: '' }

/** Encodes a value for its role. Each item of a list takes a role of its own. */
export const write = (tag: string, hole: Hole, { name, keeps, prepare }: Role): string => {
  if (name === 'list') {
    const items = hole.items.filter(Boolean).map(text => ({ ...hole, items: [text], text }))
    return items.map(item => write(tag, item, roleOf(item))).join(keeps)
  }
  const text = prepare ? prepare(hole) : hole.text
  if (keeps === EVERYTHING) return text
  if (keeps === '') return encodeComponent(tag, text)
  return text.replace(ENCODABLE, run => (hasAny(run, keeps) ? run : encodeComponent(tag, run)))
}
