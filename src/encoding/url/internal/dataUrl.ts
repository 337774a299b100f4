// What a URL parser does to a data: URL, before Fetch reads it.

import { malformed } from '../../../core/read/malformed.js'
import { escapePoints } from '../../../core/write/escape.js'
import { isOneOf, percentEscapes } from './percent.js'

/** A user, a host that is an address or has no forbidden character, and a port. */
const AUTHORITY = /^(?:.*@)?(?:\[[\da-f:.]+\]|[^\0 #/:<>?@[\\\]^|]+)(?::(\d*))?$/i

const isAuthority = (authority: string): boolean => {
  const match = AUTHORITY.exec(authority)
  return authority === '' || (match !== null && Number(match[1] || 0) <= 0xffff)
}

const withoutDots = (path: string): string => {
  const kept: string[] = []
  path
    .split('/')
    .slice(1)
    .forEach((segment, place, all) => {
      const dots = segment.replace(/%2e/gi, '.')
      if (dots === '..') kept.pop()
      if (dots !== '.' && dots !== '..') kept.push(segment)
      else if (place === all.length - 1) kept.push('')
    })
  return kept.map(segment => `/${segment}`).join('')
}

/** What follows `data:`, without the controls and spaces around it, tabs, line ends or fragment. */
export const contentOfDataUrl = (name: string, text: string): string => {
  let end = text.length
  while (end > 0 && text.charCodeAt(end - 1) <= 0x20) end--
  const url = text.slice(0, end).replace(/^[\0- ]+|[\t\n\r]|#[^]*/g, '')
  if (!/^data:/i.test(url)) throw malformed(name, 'expected "data:"', 0)
  if (url[5] !== '/') return url.slice(5)

  // With a slash first, it has a path and maybe a host, as other URLs do.
  const [, authority = '', path, query] = /^(\/\/[^/?]*)?([^?]*)([^]*)/.exec(
    url.slice(5),
  ) as RegExpExecArray
  if (!isAuthority(authority.slice(2))) throw malformed(name, 'an invalid host or port', 7)
  return authority + withoutDots(path) + query
}

/** The part before the comma, in printable ASCII. More is escaped in a path, and from a `?` on. */
export const escapeHeader = (name: string, header: string): string => {
  const query = header[0] === '/' ? 0 : header.indexOf('?')
  return escapePoints(name, header, (codePoint, index) => {
    const isEscaped =
      codePoint < 0x20 ||
      codePoint > 0x7e ||
      (query >= 0 && index > query && isOneOf(' "<>', codePoint))
    return isEscaped ? percentEscapes(codePoint) : undefined
  })
}
