import fc from 'fast-check'
import { caseFold, find, findAll, graphemes, stripAccents } from 'ponystring'
import { expect, test } from 'vitest'
import { textOf } from '../../scripts/corpus.mjs'
import { forAll, onBoth, textFrom, view } from '../support/text.js'

/** Tries every range of whole graphemes, from the left and shortest first. */
const slowFindAll = (needle, text, { ignoreCase, ignoreAccents, compatibility }) => {
  const form = compatibility ? 'NFKD' : 'NFD'
  const keyOf = piece => {
    const plain = (ignoreAccents ? stripAccents(piece.normalize(form)) : piece).normalize(form)
    return ignoreCase ? caseFold(plain).normalize(form) : plain
  }
  const piecesOf = whole =>
    [...graphemes(whole)].flatMap(piece => (piece === '\r\n' ? ['\r', '\n'] : piece))
  const sought = piecesOf(needle).map(keyOf).join('')
  const pieces = piecesOf(text)
  const keys = pieces.map(keyOf)
  const offsetOf = count => pieces.slice(0, count).join('').length
  const ranges = []
  for (let first = 0; first < pieces.length; first++) {
    let [last, key] = [first, keys[first]]
    while (key && key.length < sought.length && last + 1 < pieces.length) key += keys[++last]
    if (!key || key !== sought) continue
    ranges.push({ start: offsetOf(first), end: offsetOf(last + 1) })
    first = last
  }
  return ranges
}

const options = fc.record({
  ignoreCase: fc.boolean(),
  ignoreAccents: fc.boolean(),
  compatibility: fc.boolean(),
})
const alphabets = [
  'aaAáe\u0301\u0323\r\n\0',
  'sSßẞſfiﬁﬃİI\u0307ø',
  '가각\u1100\u1161\u11A8ㄱㅏ',
  '\u{1F1E9}\u{1F1EA}👩\u200D\u{1F3FD}a𝐀\u{2F800}丽',
  'αᾳιΣς\u0345\u0301\u05B8\u200D\n',
  'कष\u094D\u093C\u093F\u0958\u0600',
]

test.each(alphabets)('findAll agrees with a slow search over %j', alphabet => {
  const pieces = [...alphabet, '\uD83C', '\uDDE9']
  let hits = 0
  forAll(textFrom(pieces, 3), textFrom(pieces, 24), options, (needle, text, chosen) => {
    const expected = slowFindAll(needle, text, chosen)
    hits += expected.length
    expect(onBoth(findAll(view(needle), chosen), text)).toEqual(expected)
    expect(find(needle, chosen)(text)).toEqual(expected[0])
  })
  expect(hits).toBeGreaterThan(100)
})

test.each([
  ['vie', 'QUYEN'],
  ['ell_polytonic', 'δικαιωμα'],
  ['kor', '권리'],
  ['hin', 'अधिकार'],
  ['fuf_adlm', '𞤫'],
])('and on real text in %s, in either form', (language, needle) => {
  const chosen = { ignoreCase: true, ignoreAccents: true }
  for (const text of ['NFC', 'NFD'].map(form => textOf(language).slice(0, 6000).normalize(form))) {
    const ranges = onBoth(findAll(needle, chosen), text)
    expect(ranges.length).toBeGreaterThan(5)
    expect(ranges).toEqual(slowFindAll(needle, text, chosen))
  }
})

test('a match may lie across the edge of a window', () => {
  for (let start = 2040; start < 2050; start++) {
    expect(find('😀abc')(`${'x'.repeat(start)}😀abc`)).toEqual({ start, end: start + 5 })
  }
})

test.each([
  ['kız', 'KIZ kiz', { locale: 'tr' }, ['KIZ']],
  ['iz', 'İZ I\u0307z IZ', { locale: 'az' }, ['İZ', 'I\u0307z']],
  ['iz', 'İZ IZ ÎZ', { locale: 'tr', ignoreAccents: true }, ['İZ', 'ÎZ']],
  ['i\u0307\u0300', 'Ì Í', { locale: 'lt' }, ['Ì']],
  ['ss', 'sß', {}, ['ß']],
  ['a\u0323\u0302', 'Â\u0323', {}, ['Â\u0323']],
  ['tm', 'ﬃ™', { compatibility: true }, ['™']],
  ['\u05B8', '\u05B8', { ignoreAccents: true }, []],
])('%s in %s', (needle, text, more, expected) => {
  const ranges = onBoth(findAll(needle, { ignoreCase: true, ...more }), text)
  expect(ranges.map(({ start, end }) => text.slice(start, end))).toEqual(expected)
})

test('near misses everywhere stay linear', () => {
  expect(findAll(`${'a'.repeat(100_000)}b`)('a'.repeat(2_000_000))).toEqual([])
  expect(findAll('s'.repeat(100_001), { ignoreCase: true })('ß'.repeat(500_000))).toEqual([])
  expect(findAll('🇪🇩')('🇩🇪'.repeat(300_000))).toEqual([])
  expect(findAll('\u0301')(`a${'\u0301'.repeat(500_000)}`)).toEqual([])
})

test('bad options are refused at the first call', () => {
  expect(() => find('a', { locale: 'en_US' })).toThrow(RangeError)
  expect(() => find('a', { ignorecase: true })).toThrow(/^find: .*"ignorecase"/)
  expect(() => findAll('a', { ignoreCase: 1 })).toThrow(TypeError)
})
