// Reading a file: legacy code pages beside the host's decoder, and lines beside Node's readline.
import { createInterface } from 'node:readline'
import { Readable } from 'node:stream'
import { decodeAs, decodeChunks, linesFromChunks } from 'ponystring'
import { textOf } from '../test/support/corpus.js'
import { force, median, ratio, table } from './measure.mjs'

/** The text's characters that have a code of one or two bytes, repeated to about 100 KB. */
const inCodePage = (page, text) => {
  const decode = decodeAs(page)
  const codes = new Map()
  for (let code = 0xffff; code > 0; code--) {
    const bytes = code > 0xff ? [code >> 8, code & 0xff] : [code]
    codes.set(decode(Uint8Array.from(bytes)), bytes)
  }
  const once = Uint8Array.from([...text].flatMap(character => codes.get(character) ?? []))
  return Buffer.alloc(once.length * Math.ceil(1e5 / once.length), once)
}

table(
  "decodeAs on 100 KB: TextDecoder's time over ours",
  ['Code page', 'Ratio'],
  Object.entries({
    'windows-1250': 'ces',
    'windows-1251': 'rus',
    shift_jis: 'jpn',
    gb18030: 'cmn_hans',
    'euc-kr': 'kor',
  }).map(([page, language]) => {
    const bytes = inCodePage(page, textOf(language))
    const [decoder, decode] = [new TextDecoder(page), decodeAs(page)]
    return [
      page,
      ratio(
        () => force(decoder.decode(bytes)),
        () => force(decode(bytes)),
      ),
    ]
  }),
)

const FILE_SIZE = 4e6
const CHUNK_SIZE = 0x10000
const ROUNDS = 9

/** A stream of chunks of the size that Node reads from a file. */
const streamOf = bytes =>
  Readable.from(
    Array.from({ length: Math.ceil(bytes.length / CHUNK_SIZE) }, (_, place) =>
      bytes.subarray(place * CHUNK_SIZE, (place + 1) * CHUNK_SIZE),
    ),
  )

const readers = [
  input => createInterface({ input, crlfDelay: Infinity }),
  input => linesFromChunks(decodeChunks('utf-8')(input)),
]

/** The medians of rounds in which the readers take turns, after one round to warm up. */
const linesRatio = async text => {
  const bytes = Buffer.from(text.repeat(Math.ceil(FILE_SIZE / Buffer.byteLength(text))))
  const times = readers.map(() => [])
  const lengths = new Set()
  for (let round = 0; round <= ROUNDS; round++) {
    for (const place of round % 2 ? [0, 1] : [1, 0]) {
      const start = performance.now()
      let length = 0
      for await (const line of readers[place](streamOf(bytes))) length += line.length
      if (round > 0) times[place].push(performance.now() - start)
      lengths.add(length)
    }
  }
  if (lengths.size > 1) throw new Error('The readers disagree')
  const [theirs, ours] = times.map(median)
  return theirs / ours
}

const rowsOf = (text, size) => `${text.match(new RegExp(`.{1,${size}}`, 'g')).join('\r\n')}\r\n`
const files = {
  'a word on each line': `${textOf('eng').replace(/\W+/g, '\n')}\n`,
  'rows of 60 characters, with CR LF': rowsOf(textOf('deu_1996'), 60),
  'paragraphs of English': `${textOf('eng').replace(/[^\0-\x7f]/g, '-')}\n`,
  'paragraphs of Russian': `${textOf('rus')}\n`,
  'paragraphs of Chinese': `${textOf('cmn_hans')}\n`,
  'lines of 10,000 characters': `${JSON.stringify(textOf('eng').slice(0, 10_000))}\n`,
}
const rows = []
for (const [label, text] of Object.entries(files)) rows.push([label, await linesRatio(text)])
table(
  "Lines of 4 MB of UTF-8, read with for await: readline's time over ours",
  ['File', 'Ratio'],
  rows,
)
