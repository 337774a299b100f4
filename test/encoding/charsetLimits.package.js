import { expect, test } from 'vitest'
import { isolated, megabytesKeptBy } from '../support/isolated.js'

test.each([
  ['utf-8', 'ab\0c'],
  ['utf-8', 'a\0'],
  ['utf-16le', '人人生而ੴ'],
  ['utf-16be', '你好你ੴ'],
])('looking for mixed encodings in %s is linear on %j', async (encoding, piece) => {
  const roundTrip = ({ decodeText, encodeAs }, encoding, piece) => {
    const text = piece.repeat(500_000)
    return decodeText(encodeAs(encoding, { bom: true })(text)) === text
  }
  expect(await isolated(roundTrip, { args: [encoding, piece] })).toBe(true)
})

test('a stream of single bytes is linear', async () => {
  const count = ({ decodeChunks }) => {
    const chunks = function* () {
      for (let count = 0; count < 500_000; count++) yield Uint8Array.of(0x61)
    }
    return [...decodeChunks()(chunks())].join('').length
  }
  expect(await isolated(count)).toBe(500_000)
})

test('a running stream keeps none of its earlier chunks', async () => {
  const kept = await megabytesKeptBy(({ decodeChunks }) => {
    const chunks = function* () {
      yield new Uint8Array(2e7).fill(0x61)
      for (;;) yield new Uint8Array(1e5).fill(0x61)
    }
    const strings = decodeChunks()(chunks())[Symbol.iterator]()
    for (let count = 0; count < 200; count++) strings.next()
    return strings
  })
  expect(kept).toBeLessThan(5)
})

test('a stream of single bytes is linear with a fallback too', async () => {
  const read = ({ decodeChunks }) => {
    const chunks = function* () {
      for (let count = 0; count < 1e6; count++) yield Uint8Array.of(0x61)
      yield Uint8Array.of(0x80)
    }
    const text = [...decodeChunks(undefined, { fallback: 'windows-1252' })(chunks())].join('')
    return [text.length, text.slice(-2)]
  }
  expect(await isolated(read)).toEqual([1e6 + 1, 'a€'])
})

test('a large file in a code page streams in little memory, however late it shows itself', async () => {
  const read = ({ decodeChunks, encodeAs }) => {
    const chunks = function* () {
      for (const row of ['Bonn,5 E\r\n', 'Köln,5 €\r\n']) {
        const chunk = encodeAs('windows-1252')(row.repeat(10_000))
        for (let count = 0; count < 1000; count++) yield chunk
      }
    }
    const seen = { length: 0, longest: 0, end: '' }
    for (const text of decodeChunks(undefined, { fallback: 'windows-1252' })(chunks())) {
      seen.length += text.length
      seen.longest = Math.max(seen.longest, text.length)
      seen.end = text.slice(-10)
    }
    return seen
  }
  const { length, longest, end } = await isolated(read, { megabytes: 30 })
  expect([length, end]).toEqual([2e8, 'Köln,5 €\r\n'])
  // Bytes that are held back lie outside the heap, but would come out as one long string.
  expect(longest).toBeLessThan(400_000)
})

test.each([
  ['gb18030', '8130d330'],
  ['shift_jis', '82a0'],
  ['shift_jis', '81ad'],
])('%s streams in little memory and linear time on %s', async (page, code) => {
  const read = ({ decodeChunks, fromHex }, page, code) => {
    const bytes = fromHex(code.repeat(10_000))
    const chunks = Array(100)
      .fill([bytes.subarray(0, 1), bytes.subarray(1)])
      .flat()
    let length = 0
    for (const text of decodeChunks(page)(chunks)) length += text.length
    return length
  }
  expect(await isolated(read, { args: [page, code], megabytes: 30 })).toBe(1e6)
})
