// Pages and feeds that declare their encoding. A result is a string, or a list of chunks.
import { encodeAs } from 'ponystring'

const REFUSED = { threw: 'SyntaxError' }
const textOf = result => [result].flat().join('')
const bytesOf = result => Buffer.from(encodeAs('windows-1252')(textOf(result)))
const countOf = (pattern, text) => text.match(pattern)?.length ?? 0

/** The same bytes, read as UTF-8. */
const asUtf8 = result => bytesOf(result).toString()

const declares = (pattern, result) =>
  new RegExp(`(?:charset|encoding)="?(?:${pattern})`, 'i').test(textOf(result))

/** A page in Windows-1252 that is better read as UTF-8. */
const isGarbled = result => {
  // A U+FFFD that the page itself has is a valid character.
  const text = asUtf8(textOf(result).replaceAll('ï¿½', 'Ã©'))
  return (
    declares('iso-8859-1|windows-1252|latin1', result) &&
    countOf(/[^\0-\x7F\uFFFD]/gu, text) > countOf(/\uFFFD/g, text)
  )
}

const MIXED = "bytes('<meta charset=latin1>\\xa9 f\\xc3\\xbcr 5 \\xe2\\x82\\xac')"
const GARBLED = '<meta charset=latin1>© fÃ¼r 5 â‚¬'
const ASCII = "bytes('<meta charset=us-ascii>Caf\\xe9 noir')"
const READ = '<meta charset=us-ascii>Café noir'

export default [
  {
    title: 'Pages that are mostly UTF-8',
    calls: [
      { call: `decodeText(${MIXED})`, before: GARBLED, after: REFUSED },
      { call: `decodeTextWith()(${MIXED})`, before: GARBLED, after: REFUSED },
      { call: `decodeChunks()([${MIXED}])`, before: [GARBLED], after: REFUSED },
    ],
    relation: (before, after) => isGarbled(before) && after.threw === 'SyntaxError',
  },
  {
    title: 'Pages that are mostly UTF-8',
    calls: [
      {
        call: `decodeChunks(undefined, { fatal: false })([${MIXED}])`,
        before: [GARBLED],
        after: ['<meta charset=latin1>\uFFFD für 5 €'],
      },
    ],
    where: /fatal: false/,
    relation: (before, after) => isGarbled(before) && textOf(after) === asUtf8(before),
  },
  {
    title: 'Pages that declare `us-ascii`',
    calls: [
      { call: `decodeText(${ASCII})`, before: REFUSED, after: READ },
      { call: `decodeTextWith()(${ASCII})`, before: REFUSED, after: READ },
      { call: `decodeChunks()([${ASCII}])`, before: REFUSED, after: [READ] },
    ],
    relation: (before, after) =>
      before.threw === 'SyntaxError' &&
      declares('us-ascii', after) &&
      asUtf8(after).includes('\uFFFD'),
  },
  {
    title: 'Pages that declare `us-ascii`',
    calls: [
      {
        call: `decodeChunks(undefined, { fatal: false })([${ASCII}])`,
        before: ['<meta charset=us-ascii>Caf\uFFFD noir'],
        after: [READ],
      },
    ],
    where: /fatal: false/,
    relation: (before, after) => declares('us-ascii', after) && textOf(before) === asUtf8(after),
  },
]
