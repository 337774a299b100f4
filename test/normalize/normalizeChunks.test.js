import { Readable, Writable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import fc from 'fast-check'
import { normalizeChunks } from 'ponystring'
import { expect, test } from 'vitest'
import { textOf } from '../support/corpus.js'
import { cutAt, forAll, string, view } from '../support/text.js'
import { awkwardText, FORMS } from './alphabet.js'

const joined = chunks => Array.from(chunks, string).join('')

test('a cut at any position changes nothing', () =>
  forAll(awkwardText, fc.constantFrom(...FORMS), fc.array(fc.nat()), (text, form, cuts) => {
    const everyCut = Array.from(text.split(''), (_, at) => cutAt(text, [at]))
    for (const chunks of [...everyCut, text.split(''), cutAt(text, cuts)]) {
      for (const given of [chunks, chunks.map(view)]) {
        if (joined(normalizeChunks(form)(given)) !== text.normalize(form)) return false
      }
    }
  }))

test('holds back only the unfinished segment', () => {
  expect([...normalizeChunks()(['cafe', '', '\u0301', ' x'])]).toEqual(['caf', 'é ', 'x'])
  expect([...normalizeChunks('NFD')(['éé', '가'])]).toEqual(['e\u0301', 'e\u0301', '\u1100\u1161'])
})

test('is lazy, can be iterated twice, and keeps the kind', () => {
  const chunks = normalizeChunks()([view('ae'), view('\u0301')])
  for (let pass = 0; pass < 2; pass++) expect([...chunks]).toEqual([view('a'), view('é')])
  const endless = function* () {
    for (;;) yield 'ab'
  }
  const [first] = normalizeChunks()(endless())
  expect(first).toBe('a')
})

test('copes with a producer that refills its buffer', () => {
  const refill = function* () {
    const buffer = new Uint16Array(1)
    for (buffer[0] of view('e\u0301😀x')) yield buffer
  }
  expect(joined(normalizeChunks()(refill()))).toBe('é😀x')
})

test('holds back a segment that spans many chunks', () => {
  const chunks = ['q', ...Array(5000).fill('\u0301'), '\u0316']
  expect(joined(normalizeChunks()(chunks)) === chunks.join('').normalize()).toBe(true)
})

test('works in stream.pipeline', async () => {
  const text = textOf('kor').normalize('NFD')
  let written = ''
  const write = (chunk, _, done) => done(null, (written += chunk))
  await pipeline(Readable.from(text.match(/[^]{1,7}/g)), normalizeChunks(), new Writable({ write }))
  expect(written).toBe(text.normalize('NFC'))
})

test('refuses what is not a stream of text', () => {
  for (const bad of ['text', null, view('a')])
    expect(() => normalizeChunks()(bad)).toThrow(TypeError)
  expect(() => [...normalizeChunks()([Buffer.from('a')])]).toThrow(
    /^normalizeChunks: .*Uint8Array$/,
  )
})
