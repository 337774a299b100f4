// Step 2: what each value keeps unencoded. The comment of `url` has the same rows, in the same order.

import { tagOf } from '../../../core/check/checks.js'
import { encodeComponent } from '../../../encoding/url/internal/component.js'
import { baseTakesPath, isBase, withoutSharedSlash } from './base.js'
import { after, before, beginsPath, type Hole, type Part, type Prefix } from './holes.js'
import { templateTextBefore, textBefore } from './holes.js'
import { isIpv6 } from './ip.js'
import { fromTemplate, hasValue, last, NOTHING, type Piece } from './pieces.js'
import { templateText, templateTextOf, textOf } from './pieces.js'
import { END_OF_PATH, type Host, type Parts } from './read.js'
import { includes, replaceAll, trimEnd } from './text.js'

// prettier-ignore
type RoleName =
  | Prefix | 'scheme' | 'protocol' | 'list' | 'parameters' | 'address' | 'number' | 'host'
  | 'media type' | 'base64' | 'component'

/** A row fits a hole if its `parts`, `schemes` and `when` do. One that is left out fits any. */
interface Row {
  readonly name: RoleName
  readonly parts?: readonly Part[]
  readonly schemes?: readonly string[]
  readonly when?: (hole: Hole) => boolean
}

/** The value is written as it is, and counts as part of the template from then on. */
interface Verbatim extends Row {
  readonly kind: 'verbatim'
  readonly prepare: (hole: Hole) => string
}

/** The value is percent-encoded (URL Standard, §1.3). */
interface Encoded extends Row {
  readonly kind: 'encoded'
  /** The characters that stay unencoded, beside letters, digits and `-._~`. */
  readonly keeps: string
  /** The text to encode, if that is not the hole's `text`. */
  readonly prepare?: (hole: Hole) => string
}

/** The value's items have commas between them, and each takes a role of its own. */
interface List extends Row {
  readonly kind: 'list'
}

export type Role = Verbatim | Encoded | List

const enum Most {
  /** No media type has more parameters, and splitting off millions would exhaust the memory. */
  Parameters = 1000,
}

const WEB_PROTOCOL = /^(?:(?:http|ws)s?:)?$/i
const STRAY_PERCENT = /%(?![\da-f]{2})/gi
const ENDS_IN_ALPHANUMERIC = /[a-z\d]$/i
const ASKS_FOR_MORE_HOST = /[ @:.,[-]$/
const OPENS_PARAMETER = /(?:[?#&]|&amp;)$/
const HAS_DOMAIN = /^[^,@]*@/
const NAME_AND_PORT = /^[\w.\x80-\uffff-]+:\d+$/
const IN_BRACKETS = /^\[[\da-f:.]+\](?::\d+)?$/i
const DOT_AND_LETTER = /\.[a-z]/i
const MEDIA_TYPE = /^[\w.+-]+\/[\w.+-]+$/
const BASE64 = /^[\w+/=]*$/

const asJoined = ({ joined }: Hole): string => joined

const isFilePath = (hole: Hole): boolean => {
  const { place, follows, joined } = hole
  if (follows) return follows === 'file path' && beginsPath(hole)
  const { authority = NOTHING } = place.url
  const isInAuthority = authority.some(piece => piece.hole === hole.index)
  return isInAuthority && textBefore(hole, authority) === '' && joined[0] === '/'
}

const isAfterHost = (hole: Hole): boolean => {
  const { host, url } = hole.place
  const previous = host && last(before(hole, url.authority))
  if (!previous || ASKS_FOR_MORE_HOST.test(templateText(previous))) return false
  return trimEnd(textOf(after(hole, url.authority))) === ''
}

const isPath = (hole: Hole): boolean =>
  beginsPath(hole) && (hole.follows !== undefined || isAfterHost(hole))

const withoutStrayPercent = ({ tag, joined }: Hole): string =>
  replaceAll(tag.name, joined, STRAY_PERCENT, () => '%25')

const isWebProtocol = (hole: Hole): boolean =>
  hole.restOfUrl !== undefined && after(hole).length === 0 && WEB_PROTOCOL.test(hole.joined)

/** A valid scheme outside the web. */
const isOtherScheme = (url: Parts): boolean => !url.isSpecial && url.schemeName !== ''

const isList = (hole: Hole): boolean => {
  const { part, url } = hole.place
  if (hole.items.length < 2) return false
  if (url.schemeName === 'mailto' && part === 'path') return isWholeAddress(hole)
  if (url.schemeName === 'sms' && isPhoneNumber(hole)) return true
  const isWholeName = before(hole).length === 0 && textOf(after(hole)) === ''
  return part === 'host' && isWholeName && isOtherScheme(url)
}

const isParameters = (hole: Hole): boolean =>
  tagOf(hole.value) === 'URLSearchParams' && OPENS_PARAMETER.test(templateTextBefore(hole))

/** Only in the web's forms does `+` stand for a space (URL Standard, §5). */
const withSpacesOfScheme = ({ tag, place, text }: Hole): string =>
  isOtherScheme(place.url) ? replaceAll(tag.name, text, /\+/g, () => '%20') : text

/** In `mailto:${name}@a.example`, the value is only a part of the address. */
const isWholeAddress = (hole: Hole): boolean => {
  const isFirst = before(hole).length === 0 || templateTextBefore(hole).slice(-1) === ','
  return isFirst && !HAS_DOMAIN.test(textOf(after(hole)))
}

/** In `sms:`, what follows `=` or `?` is the message. */
const isPhoneNumber = (hole: Hole): boolean =>
  hole.place.url.schemeName === 'tel' ||
  (hole.place.part !== 'query' && !includes(templateTextOf(before(hole)), '='))

const isWholeHost = (hole: Hole): boolean => {
  const { place, text } = hole
  const opening = before(hole)
  const rest = textOf(after(hole))
  const isFirst = !hasValue(opening) && ['', '['].includes(textOf(opening))
  // In a subdomain, a colon would cut off the template's own domain.
  if (!isFirst || DOT_AND_LETTER.test(rest)) return false
  const isPortTaken = rest === '' ? (place.host as Host).port !== undefined : rest[0] === ']'
  return isIpv6(text) || IN_BRACKETS.test(text) || (NAME_AND_PORT.test(text) && !isPortTaken)
}

const withBrackets = (hole: Hole): string =>
  isIpv6(hole.text) && templateTextBefore(hole) !== '[' ? `[${hole.text}]` : hole.text

/** A header may have spaces and quotes here, which once encoded would spoil a name or a charset. */
const bareFieldsOf = ({ tag, text }: Hole): string[] =>
  replaceAll(tag.name, text, /"+/g, () => '')
    .split(';', Most.Parameters + 2)
    .map(field => field.trim())

const withBareParameters = (hole: Hole): string => bareFieldsOf(hole).join(';')

/** Each parameter needs its `=`, so that none can be `;base64`. */
const isMediaType = (hole: Hole): boolean => {
  const [type, ...parameters] = bareFieldsOf(hole)
  const hasType = MEDIA_TYPE.test(textBefore(hole) + type)
  return (
    hasType && parameters.length <= Most.Parameters && parameters.every(it => includes(it, '='))
  )
}

const isBase64 = (hole: Hole): boolean =>
  templateTextBefore(hole).slice(-1) === ',' && BASE64.test(hole.text)

// prettier-ignore
const ROLES: readonly Role[] = [
  { name: 'base', kind: 'verbatim', when: isBase, prepare: withoutSharedSlash },
  { name: 'file path', kind: 'encoded', schemes: ['file'], when: isFilePath, keeps: "/!$&'()*+,:;=@[]", prepare: asJoined },
  { name: 'path', kind: 'encoded', when: isPath, keeps: "/!$&'()*+,:;=@[]%?#", prepare: withoutStrayPercent },
  { name: 'scheme', kind: 'encoded', parts: ['scheme'], keeps: '+' },
  { name: 'protocol', kind: 'verbatim', parts: ['protocol'], when: isWebProtocol, prepare: asJoined },
  { name: 'list', kind: 'list', when: isList },
  { name: 'parameters', kind: 'encoded', parts: ['query'], when: isParameters, keeps: '=&%*+', prepare: withSpacesOfScheme },
  // RFC 6068, RFC 3966 and RFC 5724 give `@` and `+` a meaning only when they are not encoded.
  { name: 'address', kind: 'encoded', parts: ['path'], schemes: ['mailto'], when: isWholeAddress, keeps: '@' },
  { name: 'number', kind: 'encoded', schemes: ['tel', 'sms'], when: isPhoneNumber, keeps: '+' },
  { name: 'host', kind: 'encoded', parts: ['host'], when: isWholeHost, keeps: ':[]', prepare: withBrackets },
  { name: 'media type', kind: 'encoded', parts: ['path'], schemes: ['data'], when: isMediaType, keeps: '/+;=', prepare: withBareParameters },
  { name: 'base64', kind: 'encoded', parts: ['path', 'query'], schemes: ['data'], when: isBase64, keeps: '/+=' },
  { name: 'component', kind: 'encoded', keeps: '' },
]

const fits = ({ parts, schemes, when }: Role, hole: Hole): boolean =>
  (!parts || parts.includes(hole.place.part)) &&
  (!schemes || schemes.includes(hole.place.url.schemeName)) &&
  (!when || when(hole))

export const roleOf = (hole: Hole): Role => ROLES.find(role => fits(role, hole)) as Role

/** For each `keeps`, the pattern of a run of other characters. A run cuts no surrogate pair. */
const runsOutside: Record<string, RegExp> = {}

const encode = (hole: Hole, { keeps, prepare }: Encoded): string => {
  const encodeRun = (run: string): string => encodeComponent(hole.tag.name, run)
  const text = prepare ? prepare(hole) : hole.text
  if (keeps === '') return encodeRun(text)
  runsOutside[keeps] ||= new RegExp(`[^${keeps.replace(']', '\\]')}\\w.~-]+`, 'g')
  return replaceAll(hole.tag.name, text, runsOutside[keeps], encodeRun)
}

export const write = (hole: Hole, role: Role): Piece => {
  switch (role.kind) {
    case 'verbatim':
      return fromTemplate(role.prepare(hole))
    case 'encoded':
      return { text: encode(hole, role), hole: hole.index }
    case 'list': {
      const texts = hole.items.filter(Boolean).map(text => {
        const item = { ...hole, items: [text], text }
        return write(item, roleOf(item)).text
      })
      return { text: texts.join(','), hole: hole.index }
    }
  }
}

/** The role, if a path may follow it. A path such as `/files/`, `/user-` or `/?q=` asks for a component. */
export const prefixOf = ({ name }: Role, hole: Hole, { text }: Piece): Prefix | undefined => {
  if (name === 'base') return baseTakesPath(hole) ? name : undefined
  if (name !== 'path' && name !== 'file path') return undefined
  return !END_OF_PATH.test(text) && ENDS_IN_ALPHANUMERIC.test(text) ? name : undefined
}
