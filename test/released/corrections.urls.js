import { isIPv6 } from 'node:net'
import { unescape } from 'node:querystring'
import { template } from '../tag/template.js'

const functions = ['url', 'html']

/** The arguments of a call of a tag, from source in which each § is a hole. */
const call =
  (source, ...values) =>
  () => [[template(...source.split('§')), ...values]]

const isTrusted = value => value?.[Symbol.toStringTag] === 'Url'
const textOf = value => [value].flat(Infinity).join('')

/**
 * Whether some value passes the test. That gets the value, and the template before and after it as
 * a parser reads it: with trusted text in its place, and § for each other value.
 */
const hasHole = ([literals, ...values], test) => {
  const pieces = literals.flatMap((literal, index) =>
    index < values.length
      ? [literal, isTrusted(values[index]) ? `${values[index]}` : '§']
      : literal,
  )
  const read = (start, end) =>
    pieces
      .slice(start, end)
      .join('')
      .replace(/[\t\n\r]/g, '')
  return values.some(
    (value, index) => !isTrusted(value) && test(value, read(0, 2 * index + 1), read(2 * index + 2)),
  )
}

/** What is left of a result without its escapes, and without the punctuation of a list of hosts. */
const spelling = result =>
  unescape(result.replaceAll('%25', '%').replaceAll('&amp;', '&').replaceAll('&#39;', "'"))
    .replace(/[[\],]/g, '')
    .replaceAll('+', ' ')

const isRespelled = ({ before, after }) => !after.threw && spelling(before) === spelling(after)
const isRefused = ({ after }) => after.threw === 'TypeError' || /about:invalid/.test(after)

const OTHER_SCHEME = /(?<![\w+.-])(?!(?:https?|wss?|ftp|file):)[a-z][\w+.-]*:\/\/[^/?#]*$/i
const IN_AUTHORITY = /(?:[/\\]{2}|https?:|§)[^/?#]*$/i
const AT_HOST = /(?:\/\/|[@,])\[?$/

export const corrections = [
  {
    title: 'Connection strings',
    functions: ['html'],
    example: call('<a href="docker://node:§">', '20-alpine'),
    applies: difference =>
      /about:invalid/.test(difference.before) &&
      hasHole(
        difference.last,
        (value, before) =>
          OTHER_SCHEME.test(before) ||
          (IN_AUTHORITY.test(before) && /::|\w:\d+$/.test(textOf(value))),
      ),
  },
  {
    title: 'Connection strings',
    functions,
    example: call('mongodb://§/shop', ['a:1', 'b:2']),
    applies: difference =>
      isRespelled(difference) &&
      hasHole(difference.last, (value, before) => {
        const hasColon = isIPv6(textOf(value)) || (/,$/.test(before) && /:/.test(textOf(value)))
        return AT_HOST.test(before) && (Array.isArray(value) || hasColon)
      }),
  },
  {
    title: 'Connection strings',
    functions,
    example: call('postgres://u:p@§/app', '/var/run/pg'),
    loses: true,
    applies: difference =>
      (isRespelled(difference) || isRefused(difference)) &&
      hasHole(
        difference.last,
        (value, before) =>
          /^[/?#]/.test(textOf(value)) &&
          IN_AUTHORITY.test(before) &&
          /[@.,[-]$|;[^/?#]*$/.test(before),
      ),
  },
  {
    title: 'Values that change a host',
    functions: ['html', 'url'],
    example: call('<a href="§://a.example/reset">', 'https://b.example/'),
    loses: true,
    applies: difference =>
      isRefused(difference) &&
      hasHole(
        difference.last,
        (value, before, after) =>
          /(?:^|["'=]) *$/.test(before) &&
          /^(?:[\w§+.-]*:|§*)\/\//.test(after) &&
          !/^(?:http|ws)s?:?$/i.test(textOf(value)),
      ),
  },
  {
    title: 'Values that change a host',
    functions,
    example: call('mongodb://a.example§,c.example', '.b.example'),
    loses: true,
    applies: difference =>
      isRefused(difference) &&
      hasHole(difference.last, (value, before, after) => {
        const [, start] = /\/\/(?:[^/?#]*[@,])?([^/?#@,;]*)$/.exec(before) ?? []
        const [, end, delimiter] = /^([^/?#,;]*)([,;]?)/.exec(after)
        const isListed = delimiter || /,[^/?#]*$/.test(before)
        return (
          start !== undefined &&
          isListed &&
          // A name without a dot is no site.
          !(delimiter && /^[\w-]*$/.test(start + textOf(value) + end)) &&
          /\w/.test(start + end.replace(/:.*/, '')) &&
          textOf(value)
        )
      }),
  },
  {
    title: 'Values that change a host',
    functions: ['html'],
    example: call('<base href="app://a;b=§">', 'c'),
    loses: true,
    // The link never worked. Where the URL loads or runs code, it now gets the usual error.
    applies: ({ before, after, last }) =>
      after.threw === 'TypeError' &&
      /about:invalid/.test(before) &&
      hasHole(last, (_, start) => IN_AUTHORITY.test(start)),
  },
  {
    title: 'Mail and data URLs',
    functions,
    example: call('mailto:?§', new URLSearchParams({ subject: 'a b' })),
    applies: ({ before, after, last }) =>
      !/^ *(?:(?:https?|wss?|ftp|file):|\/)/i.test(before) &&
      before.replaceAll('+', '%20') === after.replaceAll('+', '%20') &&
      hasHole(last, value => value instanceof URLSearchParams),
  },
  {
    title: 'Mail and data URLs',
    functions: ['url'],
    example: call('data:§;base64,AA==', 'image/png'),
    applies: difference =>
      isRespelled(difference) &&
      hasHole(difference.last, (_, before) => /^data:[^,;]*$/i.test(before)),
  },
]
