import { upperHex } from '../../../core/read/digits.js'
import { codeAt } from '../../../core/read/read.js'
import { encodeComponent } from '../../../encoding/url/internal/component.js'
import { take } from '../cursor.js'
import { flatten } from '../flatten.js'
import { HOLE, holesIn, type Refusal } from '../holes.js'
import { interleave } from '../template.js'
import { Trust, trustOf } from '../trusted.js'
import { assemble, type Assembly } from '../url/assemble.js'
import { isTrusted } from '../url/base.js'
import { type Fault, faultOf, SCRIPTED_SCHEMES } from '../url/checks.js'
import type { UrlTag } from '../url/holes.js'
import { type AddTexts, itemsOf, textInUrl } from '../url/items.js'
import { hasValue, isValue, textOf as textOfPieces, valueTextOf } from '../url/pieces.js'
import { areComponents, SETTLED, takesComponents } from '../url/shortcut.js'
import { includes, replaceAll } from '../url/text.js'
import { escape, escapeItem, plain, textOf } from './values.js'
import { eachHole, joinWriters, type Writer, writerOver } from './writer.js'

const NAME = 'html'

export const INVALID = 'about:invalid'

/** The schemes that a value may choose. A relative URL has none. */
const SAFE_SCHEMES = ['', 'http', 'https', 'mailto', 'tel']
const RASTER_TYPE = /^image\/(?:a?png|gif|jpe?g|webp|avif|bmp|x-icon)[;,]/i

/** A character reference before the query, which may hide a scheme or a host from us. */
const HIDING = /^[^?]*&(?:#|b?sol|Tab|NewLine|colon|period|commat)/

export const enum UrlUse {
  Link,
  Image,
  /** It loads code or rebases the page. */
  Code,
}

/** With these faults the template still lets a value write the host, which code must never do. */
const HOST_FAULTS: readonly Fault[] = ['other site', 'bad host', 'bad port']

const choosesHost = ({ meant: { hosts, settings } }: Assembly): boolean =>
  hosts.some(({ name, port }) => valueTextOf(name) + valueTextOf(port) !== '') ||
  valueTextOf(settings) !== ''

/** A first value that joined the template is a base or a protocol, and brings its own scheme. */
const choosesScheme = ({ meant, found, written }: Assembly, first: unknown): boolean =>
  (!isValue(written[0].piece) && !isTrusted(first)) ||
  hasValue(meant.scheme) ||
  meant.schemeName !== found.schemeName

/** The next call could bring a type that runs code, so a value that is the whole type never counts. */
const isRasterImage = ({ meant: { path }, found }: Assembly): boolean =>
  found.schemeName === 'data' &&
  RASTER_TYPE.test(textOfPieces(found.rest)) &&
  !(isValue(path[0]) && includes(path[0].text, '/'))

/** Whether a URL with these values may stand. Throws where the literals are at fault, not the values. */
const isSound = (assembly: Assembly, first: unknown, use: UrlUse, refuse: Refusal): boolean => {
  const { schemeName } = assembly.found
  const fault = faultOf(assembly)
  const isSchemeOpen = choosesScheme(assembly, first)
  const isHostOpen = (!fault || HOST_FAULTS.includes(fault)) && choosesHost(assembly)
  if (use === UrlUse.Code && (isSchemeOpen || isHostOpen))
    refuse('a value cannot choose where code loads from; write the origin, or use unsafeUrl()')
  if (fault) return false
  if (SAFE_SCHEMES.includes(schemeName)) return true
  if (use === UrlUse.Image && isRasterImage(assembly)) return true
  if (isSchemeOpen) return false
  if (SCRIPTED_SCHEMES.includes(schemeName) && hasValue(assembly.pieces))
    refuse('a value cannot follow this scheme; pass the whole URL in unsafeUrl()')
  return true
}

const encode = (value: unknown): string => encodeComponent(NAME, `${value}`)

const encodeDelimiter = (delimiter: string): string => `%${upperHex(codeAt(delimiter, 0), 2)}`

const printable = (leaf: unknown): string => (trustOf(leaf) ? plain(leaf) : textInUrl(NAME, leaf))

const addTexts: AddTexts = (value, items, depth) => {
  const add = (leaf: unknown): string => {
    const text = printable(leaf)
    if (text) items.push(text)
    return text
  }
  flatten(NAME, value, add, '', depth)
}

const TAG: UrlTag = {
  name: NAME,
  itemsOf: value => itemsOf(NAME, value, addTexts, 1),
  isBaseText: () => true,
}

/**
 * Writes a whole URL, since only the assembled one can be judged. Where it stands inside other
 * syntax, `delimiters` matches what would end it there.
 */
export const urlWriter = (
  source: string,
  use: UrlUse,
  refuse: Refusal,
  delimiters?: RegExp,
): Writer => {
  const literals = source.split(HOLE)
  if (!SETTLED.test(source) && HIDING.test(source)) return () => INVALID
  const writeComponents = takesComponents(literals) && eachHole(source, () => encode)
  const takesWholeUrl = source === HOLE && use !== UrlUse.Code && !delimiters

  return (values, index) => {
    // The commonest link has nothing to assemble.
    const first = values[index]
    if (takesWholeUrl && typeof first === 'string' && SETTLED.test(first)) return escape(first)

    const end = index + literals.length - 1
    if (writeComponents && areComponents(values, index, end)) return writeComponents(values, index)

    const own = values.slice(index, end)
    const assembly = assemble(TAG, literals, own)
    if (!isSound(assembly, own[0], use, refuse)) return INVALID
    return interleave(NAME, literals, place => {
      const { text } = assembly.written[place].piece
      return escape(
        delimiters && !isTrusted(own[place])
          ? replaceAll(NAME, text, delimiters, encodeDelimiter)
          : text,
      )
    })
  }
}

/** Writes a URL inside CSS or a refresh, where `opening` matches what stands before it. */
export const innerUrlWriter = (
  source: string,
  opening: RegExp,
  use: UrlUse,
  refuse: Refusal,
): Writer => {
  const start = take({ source, index: 0 }, opening).length
  const end = source.search(/(?:&quot;|&#39;|["'])?[\t-\r ]*$/)
  const write = urlWriter(source.slice(start, end), use, refuse, /[\0- "'()*\\]/g)
  return joinWriters([source.slice(0, start), source.slice(start, end), source.slice(end)], [write])
}

/** A candidate of `srcset`: a URL, which may hold commas but not end in one, and what follows it. */
const CANDIDATE = /([^\t-\r ,](?:[^\t-\r ]*[^\t-\r ,])?[^,]*[\t-\r ,]*)/g
const CANDIDATE_URL = /^([^\t-\r ]*[^\t-\r ,])/
/** What is left of a candidate whose URL is empty. A browser would load it as a URL. */
const DESCRIPTOR = /^[\d.]+[wx][\t-\r ,]*$/

/** Writes `srcset`. A hole that is the whole value, or an array that is a whole candidate, is a list. */
export const candidatesWriter = (source: string, refuse: Refusal): Writer => {
  const writerOf = (url: string): Writer => {
    if (!holesIn(url)) return () => url
    const write = urlWriter(url, UrlUse.Image, refuse, /[\t-\r ]|^,|,$/g)
    return (values, index) => {
      const text = write(values, index)
      // A browser skips a comma that empty values leave first, and loads another URL than we checked.
      return text[0] === ',' ? INVALID : text
    }
  }
  const writeOneUrl = writerOf(HOLE)
  const writeCandidate = (candidate: string): string => {
    if (DESCRIPTOR.test(candidate)) return ''
    const [, url, rest] = candidate.split(CANDIDATE_URL)
    // Parentheses can hide a comma from the browser, and no descriptor has them.
    return writeOneUrl([url], 0) + escape(replaceAll(NAME, rest, /\(+/g, () => ''))
  }
  const writeList = (leaf: unknown): string =>
    !leaf || trustOf(leaf) === Trust.Url
      ? escapeItem(leaf, 1)
      : replaceAll(NAME, printable(leaf), CANDIDATE, writeCandidate).trim()

  const write = writerOver(source, CANDIDATE, candidate => {
    const [, url, rest] = candidate.split(CANDIDATE_URL)
    const writeUrl = writerOf(url)
    const writeRest = eachHole(rest, () => value => encode(textOf(value)))
    const mayBeList = /^\0[\t-\r ,]*$/.test(candidate)
    return (values, index) => {
      const isList = mayBeList && (source.trim() === HOLE || Array.isArray(values[index]))
      const text = isList ? flatten(NAME, values[index], writeList, ', ') : writeUrl(values, index)
      return text && text + writeRest(values, index + holesIn(url))
    }
  })
  return (values, index) => write(values, index).replace(/,[\t-\r ]*$/, '')
}
