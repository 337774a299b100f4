// A view whose buffer was transferred or resized reads as empty, and must never count as empty text.
import * as p from 'ponystring'
import * as fp from 'ponystring/fp'
import { describe, expect, test } from 'vitest'
import { firstCallOf } from '../support/firstCalls.js'
import { outcome, view } from '../support/text.js'

const TEXT = 'One two. Three 😀.'
const detach = ({ buffer }) => structuredClone(buffer, { transfer: [buffer] })
const detached = name => new TypeError(`${name}: the buffer is detached or has shrunk`)

/** The ways to lose the memory under an array of this class. */
const losses = {
  transferred: Class => {
    const array = new Class(new ArrayBuffer(8))
    detach(array)
    return array
  },
  'in WebAssembly memory that grew': Class => {
    const memory = new WebAssembly.Memory({ initial: 1 })
    const array = new Class(memory.buffer, 8, 4)
    memory.grow(1)
    return array
  },
  'past the end of a buffer that shrank': Class => {
    const buffer = new ArrayBuffer(16, { maxByteLength: 16 })
    const array = new Class(buffer, 4, 4)
    buffer.resize(6)
    return array
  },
}

const ANSWER = ['isUnits', 'length', 'isEmpty', 'isHtml']
const TAGS =
  'codeBlock createTag dedent html oneLine passthru raw regex sql sqlLike sqlWith url xml'.split(
    ' ',
  )
const names = Object.keys(p).filter(name => !ANSWER.includes(name))
const runOf = name => (firstCallOf(name) ? p[name](...firstCallOf(name)) : p[name])

/** Makes a call, and reads its result to the end, since that may be lazy. */
const finish = (call, text) => Array.from(Object(call(text)))

/** Each way to give a text to a function: as its data, in a list, in a template or in its first call. */
const callsOf = name => [
  text => runOf(name)(text, 'a'),
  ...(name === 'stringOf' ? [] : [text => runOf(name)([text])]),
  ...(TAGS.includes(name) ? [text => runOf(name)`/a ${text}`] : []),
  ...(firstCallOf(name) ?? []).map(
    (_, place, args) => text => (p[name](...args.with(place, text)), true),
  ),
]

describe.each(Object.entries(losses))('a view %s', (_, lose) => {
  const refuses = (name, call) =>
    expect.soft(() => finish(call, lose(Uint16Array)), `${name}: ${call}`).toThrow(detached(name))

  test('is refused by every function that reads a view', () => {
    const reads = call => ['aa', view('aa')].every(text => !outcome(() => finish(call, text)).threw)
    const checked = names.filter(name => {
      const calls = callsOf(name).filter(reads)
      for (const call of calls) refuses(name, call)
      return calls.length > 0
    })
    expect(checked.length).toBeGreaterThan(names.length - 20)
  })

  test.each([
    ['compare', text => p.compare('a', text)],
    ['truncate', text => p.truncate(5, { ellipsis: text })],
    ['wrap', text => p.wrap(5, { indent: text })],
    ['padStart', text => p.padStart(5, text)],
    ['slugifyWith', text => p.slugifyWith({ separator: text })],
    ['closest', text => p.closest(['a', text])('a')],
    ['highlight', text => p.highlight(['a', text])],
    ['rankByQuery', text => p.rankByQuery('a', { fields: row => row })([['a', text]])],
    ['replace', text => p.replace('a', () => text)('a')],
    ['replaceFound', text => p.replaceFound('a', () => text)('a')],
    ['sql', text => p.sql`IN (${[1, text]})`],
    ['html', text => p.html`<a href="/${text}">`],
    ['html', text => p.html`<a title="${text}">`],
    ['url', text => p.url`https://a.example/?q=${[text]}`],
    ['json', text => p.json({ text })],
    ['attributes', text => p.attributes({ style: { color: text } })],
    ['compare', text => fp.UnitsOrd.compare(text, text)],
    ['fromBase64', fp.fromBase64],
  ])('is refused by %s in call %#', refuses)

  test('is still a view, and an empty one', () =>
    expect([p.isUnits, p.length, p.isEmpty].map(run => run(lose(Uint16Array)))).toEqual([
      true,
      0,
      true,
    ]))

  test.each([Uint8Array, DataView])('is refused as bytes in a %o too', Class => {
    for (const name of ['decodeText', 'decodeUtf8', 'detectBom', 'toBase58', 'toBase64'])
      expect(() => p[name](lose(Class))).toThrow(detached(name))
    expect(() => [...p.decodeChunks()([lose(Class)])]).toThrow(detached('decodeChunks'))
    expect(() => p.sql`SELECT ${lose(Class)}`).toThrow(detached('sql'))
  })
})

test('memory that is empty is no error', () => {
  const buffer = new ArrayBuffer(4, { maxByteLength: 4 })
  const tracking = new Uint16Array(buffer)
  buffer.resize(0)
  const views = [tracking, view(''), new Uint16Array(new SharedArrayBuffer(0))]
  expect(views.map(p.fromUnits)).toEqual(['', '', ''])
  const bytes = [buffer, new DataView(buffer), Buffer.alloc(0), new BigInt64Array(0)]
  expect(bytes.map(p.toHex)).toEqual(['', '', '', ''])
})

test.each([1, 2])('join refuses a piece that its iterable has since detached, of %i', count => {
  function* pieces() {
    const units = view('a')
    yield* Array(count).fill(units)
    detach(units)
  }
  expect(() => p.join(',')(pieces())).toThrow(detached('join'))
})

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
  expect(() => [...items]).toThrow(detached('codePoints'))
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
