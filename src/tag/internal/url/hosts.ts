// Whether values lengthen a host, and whether they leave it valid.

import { isIpv4, isIpv6 } from './ip.js'
import { hasAny, hasValue, last, ownText, ownTextOf, type Pieces, textOf } from './pieces.js'
import { type Host, labelsOf, type Parts } from './read.js'

const DIGITS = /^\d*$/
const WORD = /^\w+$/
const MACHINE_NAME = /^[a-z][\w-]*$/i
const LOCAL_NAME = /^[\w-]*$/
/** A parser takes a name whose last label is a number for an IPv4 address. */
const NUMBER = /^(?:\d+|0x[\da-f]*)$/i
/** The standard's forbidden domain code points, and the common ones that IDNA refuses or maps to them. */
const FORBIDDEN =
  /[\0- #%/:<>?@[-^|\x7f-\xa0\u2000-\u200a\u200e\u200f\u2026\u2028-\u202f\u3000\uff03\uff05\uff0f\uff1a\uff1f\uff20\ufffd]/

/** With a country's two letters, these make a suffix such as `.co.uk`. */
const SECOND_LEVELS = ['ac', 'co', 'com', 'edu', 'go', 'gov', 'ne', 'net', 'or', 'org']

/** A label in lower case, if it is a word that the template wrote. */
const ownWord = (label: Pieces): string =>
  !hasValue(label) && WORD.test(textOf(label)) ? textOf(label).toLowerCase() : ''

/** The label that names the site: `shop` in `www.shop.co.uk`, but none in `www.${'shop.com'}`. */
const siteNameOf = (labels: readonly Pieces[]): Pieces => {
  const [top = [], second = [], third = []] = labels.slice(-3).reverse()
  if (hasAny(textOf(top), '.')) return []
  return ownWord(top).length === 2 && SECOND_LEVELS.includes(ownWord(second)) ? third : second
}

/** As in `a.example${'.net'}` and `:80${80}`, but not in `db-${'eu'}`. */
const lengthensEnd = (pieces: Pieces = []): boolean => {
  const endsInValue = last(pieces.filter(({ text }) => text !== ''))?.isValue === true
  return endsInValue && !['', '-'].includes(ownTextOf(pieces).slice(-1))
}

/** As in `${'my'}shop.com` and `shop${'s'}.com`, but not in `${'eu.'}shop.com` or `${'my'}-shop.com`. */
const lengthensName = (name: Pieces): boolean =>
  name.some(({ text, isValue }, index) => {
    const rest = name.slice(index + 1)
    const isSubdomain = hasAny(text.slice(-1) + textOf(rest), '.')
    const isBeforeWord = WORD.test(ownText(rest[0]).slice(0, 1)) && !isSubdomain
    const isAfterWord = WORD.test(ownText(name[index - 1]).slice(-1))
    const isInLastWord = rest.every(piece => piece.isValue || WORD.test(piece.text))
    return isValue && (isBeforeWord || (isAfterWord && isInLastWord))
  })

/** Private suffixes cannot be listed, so `lan` and any word of four letters or more count. */
const isPrivateSuffix = (word: string): boolean => word.length >= 4 || word === 'lan'

/** As in `node${2}` and `node${2}.cluster`. */
const isNumberedMachine = ([first = [], suffix, ...more]: readonly Pieces[]): boolean => {
  const [name, number] = [first.slice(0, -1), first.slice(-1)]
  const isNamed = !hasValue(name) && MACHINE_NAME.test(textOf(name))
  const isLocal = !suffix || (isPrivateSuffix(ownWord(suffix)) && more.length === 0)
  return isNamed && hasValue(number) && DIGITS.test(textOf(number)) && isLocal
}

/** A name without a dot is no site. It may be lengthened before `,` or `;`, as in `db${'a'};…`. */
const isListedMachine = (host: Host, { hosts, settings }: Parts): boolean =>
  (host !== last(hosts) || settings.length > 0) && !host.port && LOCAL_NAME.test(textOf(host.name))

export const isLengthened = (host: Host, parts: Parts): boolean => {
  const { name, port = [] } = host
  const labels = labelsOf(name)
  // Other schemes may have anything after an IPv6 address, and text in the port's place.
  if (!parts.isSpecial && hasAny(textOf(name), ':')) return false
  if (isNumberedMachine(labels) || isListedMachine(host, parts)) return false
  const lengthensPort = lengthensEnd(port) && (parts.isSpecial || DIGITS.test(textOf(port)))
  return lengthensEnd(last(labels)) || lengthensName(siteNameOf(labels)) || lengthensPort
}

const isDomain = (name: Pieces): boolean => {
  const labels = textOf(name).split('.')
  if (last(labels) === '') labels.pop()
  if (NUMBER.test(last(labels) ?? '')) return isIpv4(labels.join('.'))
  const values = textOf(name.filter(piece => piece.isValue))
  return !labels.includes('') && !FORBIDDEN.test(decodeURIComponent(values))
}

export const isValidName = (name: Pieces, { schemeName, authority = [] }: Parts): boolean => {
  const text = textOf(name)
  if (text === '') return schemeName === 'file' && textOf(authority) === ''
  return text[0] === '[' ? text.slice(-1) === ']' && isIpv6(text.slice(1, -1)) : isDomain(name)
}

export const isValidPort = (port: Pieces, { schemeName }: Parts): boolean =>
  DIGITS.test(textOf(port)) && +textOf(port) <= 0xffff && schemeName !== 'file'
