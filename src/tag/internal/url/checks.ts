// Step 3: what values may not do. The comment of `url` has the same checks, in the same order.

import type { Assembly } from './assemble.js'
import { swallowsRest } from './base.js'
import { beginsPath, type Hole } from './holes.js'
import { isComplete, isValidName, isValidPort } from './hosts.js'
import { isLengthened } from './lengthening.js'
import { cutBefore, hasValue, isValue, NOTHING, type Piece, type Pieces, split } from './pieces.js'
import { templateText, templateTextOf, textOf, valueTextOf } from './pieces.js'
import { authorityState } from './read.js'
import { includes, replaceAll, splitEnds, trimEnd, withoutNewlines } from './text.js'

export const SCRIPTED_SCHEMES = ['javascript', 'vbscript', 'data']

/** A single-dot or double-dot segment (URL Standard, §4.1), among any others. */
const DOT_SEGMENT = /(?:^|\/)(?:\.|%2e){1,2}(?:\/|$)/i
/** Few URLs have this, and the others need not be split. */
const DOT_BEGINS_SEGMENT = /(?:^|[/\\])(?:\.|%2e)/i
/** As a route has, such as `#/list?a=1`. */
const HAS_PARAMETERS = /[=?]/
const BACKSLASHES = /\\+/g

const baseSwallowsRest = ({ written }: Assembly): boolean =>
  written.some(({ role, hole }) => role?.name === 'base' && swallowsRest(hole as Hole))

/** After a value's `?` or `#`, the template may only add parameters or a fragment. */
const cutsPathShort = ({ meant: { query } }: Assembly): boolean =>
  isValue(query[0]) && /^[^ &#]/.test(templateTextOf(query))

/** A protocol that fits its row has joined the template, so any that is left is wrong. */
const hasBadProtocol = ({ meant }: Assembly): boolean => hasValue(meant.protocol)

/** A value that stands before a bare `:` is meant for the path, but a parser finds it in the scheme. */
const hasBadScheme = ({ pieces, meant, found }: Assembly): boolean => {
  if (hasValue(meant.scheme))
    return meant.schemeName === '' || SCRIPTED_SCHEMES.includes(meant.schemeName)
  return (
    SCRIPTED_SCHEMES.includes(found.schemeName) && valueTextOf(cutBefore(pieces, /:/).before) !== ''
  )
}

/** As in `/${''}/b.example`, where a parser finds a host that the template does not have. */
const movesHost = ({ meant, found }: Assembly): boolean =>
  (meant.authority && textOf(meant.authority)) !== (found.authority && textOf(found.authority))

const lengthensHost = ({ meant }: Assembly): boolean =>
  hasValue(meant.authority) && meant.hosts.some(host => isLengthened(host, meant))

/** Whether a value stands where a path could, or is one. */
const standsForPath = (hole: Hole): boolean => hole.follows === 'base' || beginsPath(hole)

/** As in `${cdn}${'.net'}@2x.png` and `https://a.example${'/lib'}@${2}`, where no path ends the host. */
const leavesSite = ({
  written,
  meant: { isSpecial, authority = NOTHING, hosts },
}: Assembly): boolean =>
  isSpecial &&
  authority.some(({ hole }, position) => {
    if (hole === undefined || !standsForPath(written[hole].hole as Hole)) return false
    const [site] = authorityState(authority.slice(0, position), true).hosts
    const isKept =
      textOf(site.name) === textOf(hosts[0].name) && textOf(site.port) === textOf(hosts[0].port)
    return isComplete(site) && !isKept
  })

const hasBadName = ({ meant }: Assembly): boolean =>
  meant.isSpecial && meant.hosts.some(({ name }) => hasValue(name) && !isValidName(name, meant))

const hasBadPort = ({ meant }: Assembly): boolean =>
  meant.isSpecial &&
  meant.hosts.some(({ port }) => hasValue(port) && !isValidPort(port as Pieces, meant))

const segmentsIn = ({ text }: Piece): string[] =>
  splitEnds(
    replaceAll('url', text, BACKSLASHES, () => '/'),
    '/',
  )

/** An app may take its host for a folder. What follows `cid:` at once is no segment. */
const makesDotSegment = ({ meant: { scheme, authority, path, query } }: Assembly): boolean => {
  const pieces = (authority || scheme).concat(path)
  if (!DOT_BEGINS_SEGMENT.test(textOf(pieces))) return false
  return split(pieces, segmentsIn).some((segment, index, segments) => {
    // A parser drops the spaces at the end of a URL, even before an empty value.
    const endsUrl = index === segments.length - 1 && query.length === 0
    const text = textOf(segment)
    return hasValue(segment) && DOT_SEGMENT.test(endsUrl ? trimEnd(text) : text)
  })
}

/** As in `${base}&b=1`, where the base or a path ends in `#top`. */
const losesParameter = ({ pieces, written }: Assembly): boolean =>
  written.some(({ piece: { text }, role }, index) => {
    if (!role || !includes(text, '#')) return false
    let fragment = text.slice(text.indexOf('#'))
    for (const piece of pieces.slice(2 * index + 2)) {
      const next = withoutNewlines(templateText(piece))
      if (next !== '') return next[0] === '&' && !HAS_PARAMETERS.test(fragment)
      fragment += piece.text
    }
    return false
  })

const CHECKS = [
  { name: 'base with a query', fails: baseSwallowsRest },
  { name: 'path cut short', fails: cutsPathShort },
  { name: 'bad protocol', fails: hasBadProtocol },
  { name: 'bad scheme', fails: hasBadScheme },
  { name: 'moved host', fails: movesHost },
  { name: 'longer host', fails: lengthensHost },
  { name: 'other site', fails: leavesSite },
  { name: 'bad host', fails: hasBadName },
  { name: 'bad port', fails: hasBadPort },
  { name: 'dot segment', fails: makesDotSegment },
  { name: 'lost parameter', fails: losesParameter },
] as const

export type Fault = (typeof CHECKS)[number]['name']

export const faultOf = (assembly: Assembly): Fault | undefined =>
  CHECKS.find(check => check.fails(assembly))?.name
