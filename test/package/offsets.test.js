import * as root from 'ponystring'
import * as fp from 'ponystring/fp'
import { describe, expect, test } from 'vitest'
import { view } from '../support/text.js'

const bytes = text => Buffer.from(text, 'latin1')
const inStream = decode => file => [...decode([file.subarray(0, 1), file.subarray(1)])].at(-1)

/** A function, bad input for it, and where the fault is. */
const FAULTS = [
  ['decodeText', p => p.decodeText, bytes('K\xF6ln and more'), 1],
  ['decodeTextWith', p => p.decodeTextWith({ fallback: 'sjis' }), bytes('ab\xFF and more'), 2],
  ['decodeAs', p => p.decodeAs('utf-8', { fatal: true }), bytes('\xFF'), 0],
  ['decodeChunks', p => inStream(p.decodeChunks('ascii', { fatal: true })), bytes('abc\xFF'), 3],
  ['encodeAs', p => p.encodeAs('ascii'), 'café', 3],
  ['encodeURI', p => p.encodeURI, 'a\uD800', 1],
  ['encodeURIComponent', p => p.encodeURIComponent, 'ab\uDC00', 2],
  ['decodeURI', p => p.decodeURI, 'a%', 1],
  ['decodeURIComponent', p => p.decodeURIComponent, 'ab%C3%28', 2],
  ['fromHex', p => p.fromHex, '00x0', 2],
  ['fromBase32', p => p.fromBase32, 'AA!', 2],
  ['fromBase58', p => p.fromBase58, '120', 2],
  ['fromBase64', p => p.fromBase64, 'AAA!', 3],
  ['fromBase64Url', p => p.fromBase64Url, 'A!', 1],
  ['fromBase64With', p => p.fromBase64With({ lastChunkHandling: 'strict' }), 'AAA', 3],
  ['textFromBase64', p => p.textFromBase64, 'Yf8=', 1],
  ['textFromBase64Url', p => p.textFromBase64Url, 'Yf8', 1],
  ['convertRadix', p => p.convertRadix(2, 10), '102', 2],
  ['fromDataUrl', p => p.fromDataUrl, 'data:a/b', 8],
  ['unescapeJs', p => p.unescapeJs, 'ab\\x', 2],
]

const thrownBy = call => {
  try {
    call()
  } catch (error) {
    return error
  }
}

describe.each(FAULTS)('the error of %s has its offset as a number', (name, pick, input, offset) => {
  const inputs = typeof input === 'string' ? [input, view(input)] : [input]
  const expected = {
    offset,
    message: expect.stringMatching(new RegExp(`^${name}: .*offset ${offset}\\b`)),
  }

  test('when it is thrown', () => {
    for (const each of inputs) expect(thrownBy(() => pick(root)(each))).toMatchObject(expected)
  })

  test('and in a Left', () => {
    for (const each of inputs) expect(pick(fp)(each).left).toMatchObject(expected)
  })
})
