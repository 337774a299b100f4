// The caller's code runs between two items, and may transfer or resize the buffer of a view.
import * as p from 'ponystring'
import { expect, test } from 'vitest'
import { view } from '../support/text.js'

const TEXT = 'One two. Three 😀.'
const detach = ({ buffer }) => structuredClone(buffer, { transfer: [buffer] })
const detached = name => new TypeError(`${name}: the buffer is detached`)

test.each([
  'codePoints',
  'chars',
  'graphemes',
  'words',
  'wordSegments',
  'sentences',
  'lineSegments',
])('%s throws if the buffer is detached before or between its items', name => {
  const units = view(TEXT)
  const items = p[name](units)
  const running = items[Symbol.iterator]()
  running.next()
  detach(units)
  expect(() => running.next()).toThrow(detached(name))
  expect(() => [...items]).toThrow(detached(name))
})

test('a buffer may be detached after the last item', () => {
  const units = view('a')
  expect(Array.from(p.codePoints(units), codePoint => (detach(units), codePoint))).toEqual([0x61])
})

test('a buffer that shrinks is refused too', () => {
  const buffer = new ArrayBuffer(8, { maxByteLength: 8 })
  const items = p.codePoints(new Uint16Array(buffer))
  buffer.resize(2)
  expect(() => [...items]).toThrow(new TypeError('codePoints: the buffer has shrunk'))
})

test('matchAll has made its own copy', () => {
  const units = view(TEXT)
  const matches = p.matchAll(/[A-Z]/g)(units)
  detach(units)
  expect([...matches].flat()).toEqual(['O', 'T'])
})

test('a replacer that detaches the text gets the error or the right result', () => {
  const replaceIn = (pattern, units) => p.replaceAll(pattern, () => (detach(units), '-'))(units)
  expect(() => replaceIn('two', view(TEXT))).toThrow(detached('replaceAll'))
  expect(p.fromUnits(replaceIn(/two/g, view(TEXT)))).toBe('One -. Three 😀.')
})
