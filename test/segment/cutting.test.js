import fc from 'fast-check'
import * as p from 'ponystring'
import { expect, test } from 'vitest'
import { textOf } from '../support/corpus.js'
import { forAll, onBoth, textFrom } from '../support/text.js'
import { breakRows } from '../support/unicode.js'

const text = textFrom(
  [..."aa  .'é\u0301\r\nक\u094D\u093C\u200D👩\u{1F3FD}\u{1F1E9}กำ\u0600가\u11A8", '\uD83D'],
  16,
)

const rangesOf = input => {
  let end = 0
  return [...p.graphemes(input)].flatMap(({ length }) =>
    Array(length).fill({ start: end, end: (end += length) }),
  )
}
const agreesEverywhere = input => {
  const found = Array.from({ length: input.length + 2 }, (_, index) =>
    onBoth(p.graphemeAt(index - 1), input),
  )
  expect(found).toEqual([undefined, ...rangesOf(input), undefined])
}

test('graphemeAt agrees with graphemes at every index', () => {
  forAll(text, agreesEverywhere)
  for (const row of breakRows('Grapheme')) agreesEverywhere(row.join(''))
  for (const language of ['hin', 'tha', 'mya']) agreesEverywhere(textOf(language).slice(0, 500))
})

const sizes = { grapheme: () => 1, codeUnit: p.length, byte: p.utf8Length }

test('truncate keeps whole graphemes at the ends that position says', () =>
  forAll(
    text,
    fc.integer({ min: 1, max: 14 }),
    fc.constantFrom(...Object.keys(sizes)),
    fc.constantFrom('start', 'middle'),
    (input, max, unit, position) => {
      const pieces = [...p.graphemes(input)]
      const sizeOf = some => some.reduce((sum, piece) => sum + sizes[unit](piece), 0)
      const result = onBoth(p.truncate(max, { unit, position, ellipsis: '|' }), input)
      if (sizeOf(pieces) <= max) return result === input
      const [front, back] = [[], []]
      while (position === 'middle' && sizeOf([...front, pieces[0]]) <= Math.floor(max / 2))
        front.push(pieces.shift())
      while (sizeOf([...front, ...back, pieces.at(-1)]) < max) back.unshift(pieces.pop())
      return result === `${front.join('')}|${back.join('')}`
    },
  ))

test.each([
  [9, 'Fresh bread daily', 'Fresh…'],
  [12, 'Fresh bread daily', 'Fresh bread…'],
  [14, "Fresh, it's 3.14", "Fresh, it's…"],
  [4, 'Unbroken', 'Unb…'],
  [3, '你好世界', '你好…'],
  [5, 'fits.', 'fits.'],
])('truncateAtWord(%i) of %s', (max, input, expected) =>
  expect(onBoth(p.truncateAtWord(max), input)).toBe(expected),
)

test('truncateAtWord cuts no grapheme, and no word if one fits', () =>
  forAll(text, fc.nat(12), (input, max) => {
    const [result, plain] = [p.truncateAtWord, p.truncate].map(run =>
      onBoth(run(max, { ellipsis: '' }), input),
    )
    if (plain === input) return result === input
    let end = 0
    const wordEnds = [...p.wordSegments(input)].flatMap(
      segment => ((end += segment.length), /[\p{L}\d]/u.test(segment) ? [end] : []),
    )
    const last = wordEnds.findLast(at => at <= plain.length)
    return result === (last ? input.slice(0, rangesOf(input)[last - 1].end) : plain)
  }))
