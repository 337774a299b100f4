// Step 3: what values may not do. The comment of `url` lists the same faults, in the same order.

import type { Assembly } from './assemble.js'
import { swallowsRest } from './base.js'
import { isLengthened, isValidName, isValidPort } from './hosts.js'
import { hasValue, last, ownTextOf, textOf } from './pieces.js'
import { segmentsOf, trimEnd } from './read.js'

const DOT_SEGMENT = /^(?:\.|%2e){1,2}$/i
export const SCRIPTED_SCHEMES = ['javascript', 'vbscript', 'data']

const CHECKS = {
  baseSwallowsRest: ({ base }: Assembly) => base !== undefined && swallowsRest(base),

  /** After a value's `?` or `#`, the template may only add parameters or a fragment. */
  endsPathEarly: ({ meant: { query } }: Assembly) =>
    query[0]?.isValue === true && !['', ' ', '&', '#'].includes(ownTextOf(query).slice(0, 1)),

  /** A protocol that fits its row has joined the template, so any that is left is wrong. */
  hasBadProtocol: ({ meant }: Assembly) => hasValue(meant.protocol),

  hasBadScheme: ({ meant: { scheme, schemeName } }: Assembly) =>
    hasValue(scheme) && (schemeName === '' || SCRIPTED_SCHEMES.includes(schemeName)),

  /** As in `/${''}/b.example`, where a parser finds a host that the template does not have. */
  movesHost: ({ meant, found }: Assembly) =>
    (meant.authority && textOf(meant.authority)) !== (found.authority && textOf(found.authority)),

  lengthensHost: ({ meant }: Assembly) =>
    hasValue(meant.authority) && meant.hosts.some(host => isLengthened(host, meant)),

  hasBadName: ({ meant }: Assembly) =>
    meant.isSpecial && meant.hosts.some(({ name }) => hasValue(name) && !isValidName(name, meant)),

  hasBadPort: ({ meant }: Assembly) =>
    meant.isSpecial &&
    meant.hosts.some(({ port = [] }) => hasValue(port) && !isValidPort(port, meant)),

  /** An app may take its host for a folder. What follows `cid:` at once is no segment. */
  makesDotSegment: ({ meant: { scheme, authority, path, query } }: Assembly) =>
    (hasValue(authority) || hasValue(path)) &&
    segmentsOf([...(authority ?? scheme), ...path]).some((segment, _, segments) => {
      // A parser drops the spaces at the end of a URL, even before an empty value.
      const endsUrl = segment === last(segments) && query.length === 0
      const text = textOf(segment)
      return hasValue(segment) && DOT_SEGMENT.test(endsUrl ? trimEnd(text) : text)
    }),
}

export type Fault = keyof typeof CHECKS

export const faultOf = (assembly: Assembly): Fault | undefined =>
  (Object.keys(CHECKS) as Fault[]).find(fault => CHECKS[fault](assembly))
