import { expect, test } from 'vitest'
import { isolated, megabytesKeptBy } from '../support/isolated.js'

test.each([
  ['🇩🇪🇫🇷 word ', 8],
  ['e\u0301', 1],
  ['कं', 1],
  ['👩\u200D👩', 1],
])('stepping back through %s with graphemeAt is linear', async (piece, graphemes) => {
  const stepBack = ({ graphemeAt }, piece) => {
    const text = piece.repeat(300_000)
    let steps = 0
    for (let index = text.length; index > 0; steps++) index = graphemeAt(index - 1)(text).start
    return steps
  }
  expect(await isolated(stepBack, { args: [piece] })).toBe(300_000 * graphemes)
})

test.each([
  ['graphemes', 'a', '🇩🇪', 1_000_001],
  ['graphemes', 'a.', '\u0301', 2],
  ['wordSegments', 'a.', '\u0301', 2],
  ['wordSegments', '', '🇩🇪', 1_000_000],
  ['words', 'a', ' .', 1],
  ['sentences', 'a.', '\u0301', 1],
  ['sentences', '', '. 1', 1_000_001],
  ['sentences', 'a.', ') ', 2],
])('%s is linear on %j and a long run of %j', async (name, start, piece, expected) => {
  const count = (library, name, start, piece) => {
    const string = start + piece.repeat(1e6)
    return [string, library.toUnits(string)].map(text => {
      const pieces = library[name](text)[Symbol.iterator]()
      let count = 0
      while (!pieces.next().done) count++
      return count
    })
  }
  expect(await isolated(count, { args: [name, start, piece] })).toEqual([expected, expected])
})

test('what counts graphemes is linear on a long run of flags or marks', async () => {
  const measure = ({ graphemeAt, graphemeLength, reverse, sliceGraphemes }) =>
    ['🇩🇪'.repeat(1e6), `a${'\u0301'.repeat(1e6)}`].map(text => [
      graphemeLength(text),
      graphemeAt(text.length - 1)(text).start,
      sliceGraphemes(-1)(text).length,
      reverse(text) === text,
    ])
  expect(await isolated(measure)).toEqual([
    [1e6, 4e6 - 4, 4, true],
    [1, 0, 1e6 + 1, true],
  ])
})

test('the cache of classes is bounded, and keeps no text', async () => {
  const kept = await megabytesKeptBy(({ fromCodePoints, graphemeLength, reverse }) => {
    const everything = fromCodePoints(Array(0x110000).keys()).repeat(5)
    return graphemeLength(reverse(everything))
  })
  expect(kept).toBeLessThan(5)
})
