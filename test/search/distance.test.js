import fc from 'fast-check'
import { distance } from 'fastest-levenshtein'
import { closest, editDistance, graphemes } from 'ponystring'
import { expect, test } from 'vitest'
import { textOf } from '../support/corpus.js'
import { forAll, onBoth, textFrom, view } from '../support/text.js'

/** The whole matrix, as textbooks fill it. */
const slowDistance = (first, second, transpose) => {
  const [a, b] = [first, second].map(text => [...graphemes(text)].map(piece => piece.normalize()))
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)]
  for (let i = 1; i <= a.length; i++) {
    rows[i] = [i]
    for (let j = 1; j <= b.length; j++) {
      const isSwap = transpose && i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      rows[i][j] = Math.min(
        rows[i - 1][j] + 1,
        rows[i][j - 1] + 1,
        rows[i - 1][j - 1] + (a[i - 1] !== b[j - 1]),
        isSwap ? rows[i - 2][j - 2] + 1 : Infinity,
      )
    }
  }
  return rows[a.length][b.length]
}

const options = fc.record({
  max: fc.option(fc.nat(40), { nil: undefined }),
  transpose: fc.boolean(),
})
const agrees = (a, b, { max = Infinity, transpose }) => {
  expect(onBoth(editDistance(view(a), { max, transpose }), b)).toBe(
    Math.min(slowDistance(a, b, transpose), max + 1),
  )
}

test.each([
  [[...'abc'], 8],
  [[...'ab'], 110],
  [[...'aeé\u0301\r\n😀\u200D가\u1100\u1161\uD800'], 50],
])('agrees with the matrix over %j', (pieces, size) =>
  forAll(textFrom(pieces, size), textFrom(pieces, size), options, agrees),
)

test('and on long texts with few edits, which keep to the band', () => {
  const edit = fc.tuple(fc.nat(130), fc.constantFrom('$2$1', '', '$1', 'x$1$2', 'abab$1$2'))
  forAll(
    textFrom([...'abc'], 130),
    fc.array(edit, { maxLength: 6 }),
    fc.nat(8),
    fc.boolean(),
    (text, edits, max, transpose) => {
      const edited = edits.reduce(
        (now, [at, by]) => now.slice(0, at) + now.slice(at).replace(/(.)(.)/, by),
        text,
      )
      agrees(text, edited, { max, transpose })
    },
  )
})

test('agrees with fastest-levenshtein on real text', () => {
  const [a, b] = ['eng', 'sco'].map(language => textOf(language).slice(0, 3000))
  expect(editDistance(a)(b)).toBe(distance(a, b))
})

test('ignoreCase measures between folded texts, and closest gives the candidate as it was', () => {
  const text = textFrom([...'aAsSßéÉe\u0301σΣς'], 6)
  const fold = string => string.toUpperCase().toLowerCase().replaceAll('ς', 'σ')
  forAll(text, text, text, (a, b, typed) => {
    const [toA, toB] = [a, b].map(candidate => slowDistance(fold(candidate), fold(typed)))
    expect(onBoth(editDistance(view(a), { ignoreCase: true }), typed)).toBe(toA)
    expect(closest([a, b], { ignoreCase: true })(view(typed))).toBe(toA <= toB ? a : b)
  })
})

test('many distinct graphemes', () => {
  const text = Array.from({ length: 3000 }, (_, i) => String.fromCodePoint(0x20000 + i)).join('')
  expect(editDistance(text)(`a${text.slice(4)}`)).toBe(2)
})

test('too much work is refused, unless max bounds it', () => {
  const text = 'ab'.repeat(100_000)
  expect(() => editDistance(text)(text)).toThrow(/^editDistance: .*10\^10/)
  expect(editDistance(text, { max: 3 })(`b${text}b`)).toBe(2)
  for (const max of [-1, 0.5, NaN]) expect(() => editDistance('a', { max })).toThrow(RangeError)
})

test('closest gives the first nearest candidate', () =>
  forAll(
    fc.array(textFrom([...'abé'], 5)),
    textFrom([...'abé'], 5),
    fc.nat(3),
    (candidates, text, max) => {
      const distances = candidates.map(candidate => slowDistance(candidate, text))
      const least = Math.min(...distances)
      expect(onBoth(closest(candidates, { max }), text, { strings: true })).toBe(
        least > max ? undefined : candidates[distances.indexOf(least)],
      )
    },
  ))
