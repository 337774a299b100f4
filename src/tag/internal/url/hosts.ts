// Whether a host is valid, and whether it is complete. See the URL Standard, §3.5 "Host parsing".

import { isIpv4, isIpv6 } from './ip.js'
import { type Pieces, textOf, valueTextOf } from './pieces.js'
import type { Host, Parts } from './read.js'

const DIGITS = /^\d*$/
const EMPTY_LABEL = /^\.|\.\./
/** A parser takes a name that "ends in a number" for an IPv4 address. */
const ENDS_IN_NUMBER = /(?:^|\.)(?:\d+|0x[\da-f]*)$/i
/** The forbidden domain code points (§3.2), and the common ones that IDNA refuses or maps to them. */
const FORBIDDEN =
  /[\0- #%/:<>?@[-^|\x7f-\xa0\u2000-\u200a\u200e\u200f\u2026\u2028-\u202f\u3000\uff03\uff05\uff0f\uff1a\uff1f\uff20\ufffd]/
const FULL_NAME = /\.|]$|^localhost$/i
const ASKS_FOR_MORE = /[.,-]$/

const isDomain = (name: Pieces): boolean => {
  const text = textOf(name)
  const labels = text.replace(/\.$/, '')
  if (ENDS_IN_NUMBER.test(labels)) return isIpv4(labels)
  return !EMPTY_LABEL.test(text) && !FORBIDDEN.test(decodeURIComponent(valueTextOf(name)))
}

export const isValidName = (name: Pieces, { schemeName, authority }: Parts): boolean => {
  const text = textOf(name)
  if (text === '') return schemeName === 'file' && textOf(authority) === ''
  // The reader leaves a colon in a name only before `]`, so an address that passes ends with that.
  return text[0] === '[' ? isIpv6(text.slice(1, -1)) : isDomain(name)
}

export const isValidPort = (port: Pieces, { schemeName }: Parts): boolean =>
  DIGITS.test(textOf(port)) && +textOf(port) <= 0xffff && schemeName !== 'file'

/** Whether a host names a site as it stands. `ann.lee:` and `ann.lee:a` begin a password instead. */
export const isComplete = ({ name, port }: Host): boolean =>
  port
    ? /^\d+$/.test(textOf(port))
    : FULL_NAME.test(textOf(name)) && !ASKS_FOR_MORE.test(textOf(name))
