import { Readable } from 'node:stream'
import fc from 'fast-check'
import { decodeChunks, lines, linesFromChunks, linesWith } from 'ponystring'
import { describe, expect, test } from 'vitest'
import { inChunks } from '../encoding/files.js'
import { textOf } from '../support/corpus.js'
import { realms } from '../support/realm.js'
import { cutAt, forAll, outcome, string, textFrom, view, RUNS } from '../support/text.js'

const collect = async items => {
  const all = []
  for await (const item of items) all.push(item)
  return all
}

async function* later(chunks) {
  yield* chunks
}

const anyText = textFrom(['a', '😀', '\n', '\r', '\r\n', '\u2028', '\u2029', '\x85', '\v'], 8)

describe.each(realms)('%s', (_, p) => {
  test('every pair of cuts gives what lines gives, on strings and on views', () =>
    forAll(anyText, text => {
      const results = new Set()
      for (let first = 0; first <= text.length; first++)
        for (let second = first; second <= text.length; second++) {
          const chunks = cutAt(text, [first, second])
          results.add(JSON.stringify(outcome(() => p.linesFromChunks(chunks), 'string')))
          results.add(JSON.stringify(outcome(() => p.linesFromChunks(chunks.map(view)), 'object')))
        }
      expect([...results]).toEqual([JSON.stringify(lines(text))])
    }))

  test('without unicodeEnds, only CR and LF end a line, whole or in chunks', () =>
    forAll(anyText, fc.array(fc.nat()), (text, positions) => {
      const expected = text.split(/\r\n?|\n/)
      if (expected.at(-1) === '') expected.pop()
      const [whole, chunked] = [p.linesWith, p.linesFromChunksWith].map(make =>
        make({ unicodeEnds: false }),
      )
      const chunks = cutAt(text, positions)
      expect(outcome(() => whole(text), 'string')).toEqual(expected)
      expect(outcome(() => whole(view(text)), 'object')).toEqual(expected)
      expect(outcome(() => chunked(chunks), 'string')).toEqual(expected)
      expect(outcome(() => chunked(chunks.map(view)), 'object')).toEqual(expected)
    }))

  test('the twins are the plain functions by default', () =>
    forAll(anyText, text => {
      expect([...p.linesWith()(text)]).toEqual(lines(text))
      expect([...p.linesFromChunksWith()([text])]).toEqual(lines(text))
    }))

  test('an async iterable gives what lines gives', async () => {
    const cases = fc.sample(fc.tuple(anyText, fc.array(fc.nat())), {
      seed: 151,
      numRuns: Math.ceil(RUNS / 2),
    })
    for (const [text, positions] of cases)
      expect(await collect(p.linesFromChunks(later(cutAt(text, positions))))).toEqual(lines(text))
  })
})

test('reads real text from a Node stream and a web stream', async () => {
  const text = ['ces', 'jpn', 'hin'].map(textOf).join('\n').replaceAll('\n', '\r\n')
  const chunks = Array.from(inChunks(Buffer.from(text), 97), chunk => chunk.slice())
  for (const stream of [Readable.from(chunks), ReadableStream.from(chunks)])
    expect(await collect(linesFromChunks(decodeChunks('utf-8')(stream)))).toEqual(lines(text))
  const strings = Readable.from(chunks, { objectMode: false }).setEncoding('utf8')
  expect(await Readable.from(linesFromChunks(strings)).toArray()).toEqual(lines(text))
})

test('JSON Lines of real text are read back', () => {
  const records = ['arb', 'jpn'].map(name => ({ text: textOf(name).replaceAll('\n', '\u2028') }))
  const file = records.map(record => `${JSON.stringify(record)}\n`).join('')
  expect(linesWith({ unicodeEnds: false })(file).map(line => JSON.parse(line))).toEqual(records)
})

test('the lines of views outlast a producer that refills its buffer', () => {
  function* refilled() {
    const buffer = new Uint16Array(3)
    for (const chunk of ['a\nb', 'cde', '\nf\n', 'ghi']) yield (buffer.set(view(chunk)), buffer)
  }
  expect([...linesFromChunks(refilled())].map(string)).toEqual(['a', 'bcde', 'f', 'ghi'])
})

test('each line has the kind of the chunk that ends it', () =>
  expect(Array.from(linesFromChunks([view('a'), 'b\nc', view('\n')]), line => typeof line)).toEqual(
    ['string', 'object'],
  ))

test('each pass starts afresh', async () => {
  const chunks = ['\na\r', '\nb\r']
  const [sync, async] = [chunks, { [Symbol.asyncIterator]: () => later(chunks) }].map(
    linesFromChunks,
  )
  for (let pass = 0; pass < 2; pass++)
    expect([[...sync], await collect(async)]).toEqual(Array(2).fill(['', 'a', 'b']))
})

test.each([
  ['an iterable', chunks => chunks],
  ['an async iterable', later],
])('on %s, a line comes as soon as it ends, and leaving early closes the source', async (_, as) => {
  const events = []
  function* source() {
    try {
      for (const chunk of ['a\r', '\nb\nc\n', 'd\n']) yield (events.push(chunk), chunk)
    } finally {
      events.push('closed')
    }
  }
  for await (const line of linesFromChunks(as(source()))) {
    events.push(line)
    if (line === 'b') break
  }
  expect(events).toEqual(['a\r', 'a', '\nb\nc\n', 'b', 'closed'])
})

test('calls of next that overlap are answered in order, and none after return', async () => {
  const iterator = linesFromChunks(later(['a\nb\n', 'c', '\nd\ne\nf\n']))[Symbol.asyncIterator]()
  const [first, ...others] = [iterator.next(), iterator.next(), iterator.next()]
  await first
  const results = await Promise.all([
    first,
    ...others,
    iterator.next(),
    iterator.return(),
    iterator.next(),
  ])
  expect(results.map(({ value, done }) => done || value)).toEqual(['a', 'b', 'c', 'd', true, true])
})

test("a source's error comes after the whole lines before it, and ends the iteration", async () => {
  async function* failing() {
    yield 'a\nb'
    throw new Error('The disk is gone')
  }
  const iterator = linesFromChunks(failing())[Symbol.asyncIterator]()
  expect((await iterator.next()).value).toBe('a')
  await expect(iterator.next()).rejects.toThrow('The disk is gone')
  expect((await iterator.next()).done).toBe(true)
})

test('bytes are refused, and their stream is closed', async () => {
  const stream = Readable.from([Buffer.from('a\n'), Buffer.from('b\n')])
  await expect(collect(linesFromChunks(stream))).rejects.toThrow(
    'linesFromChunks: expected a string or Uint16Array, got Uint8Array',
  )
  expect(stream.destroyed).toBe(true)
})

test.each(['a\nb', view('a\nb')])('one text is no stream of chunks: %#', text =>
  expect(() => linesFromChunks(text)).toThrow(/^linesFromChunks: expected an iterable/),
)
