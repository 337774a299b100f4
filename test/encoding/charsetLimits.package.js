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
