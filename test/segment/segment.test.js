import fc from 'fast-check'
import * as p from 'ponystring'
import { describe, expect, test } from 'vitest'
import { languages, textOf } from '../support/corpus.js'
import { forAll, onBoth, textFrom, view } from '../support/text.js'
import { optional, position } from '../support/alphabet.js'

const intl = granularity => {
  const segmenter = new Intl.Segmenter('en', { granularity })
  return text => Array.from(segmenter.segment(text), ({ segment }) => segment)
}
const graphemesOf = intl('grapheme')

// None of these has changed its class since the library's version of Unicode.
const clusters = fc.oneof(
  textFrom([...'कषa\u094D\u093C\u093F\u200D\u0301']),
  textFrom([...'👩🚀❤\u{1F3FD}\u200D\uFE0F\u{1F1E9}\u{1F1EA}a']),
  textFrom([...'\u1100\u1161\u11A8가각\u0600\r\n\0aक👩\u{1F1E9}\u094D\u200D\u0301', '\uDC00']),
)

describe('against Intl.Segmenter', () => {
  test('graphemes, and what is measured in them', () =>
    forAll(clusters, position, optional(position), (text, start, end) => {
      const expected = graphemesOf(text)
      expect(onBoth(p.graphemes, text)).toEqual(expected)
      expect(onBoth(p.graphemeLength, text)).toBe(expected.length)
      expect(onBoth(p.sliceGraphemes(start, end), text)).toBe(expected.slice(start, end).join(''))
      expect(onBoth(p.reverse, text)).toBe(expected.reverse().join(''))
    }))

  test('words', () =>
    forAll(textFrom([...'aא1_\'".,  \n\r\u0301\u200D\xAD👩\u{1F1E9}!']), text => {
      const expected = intl('word')(text)
      expect(onBoth(p.wordSegments, text)).toEqual(expected)
      expect(onBoth(p.words, text)).toEqual(expected.filter(word => /[\p{L}\p{N}]/u.test(word)))
    }))

  test('sentences', () =>
    forAll(
      textFrom([...'aAא1..!) ,\n\r\u0301#']),
      text => void expect(onBoth(p.sentences, text)).toEqual(intl('sentence')(text)),
    ))

  test('graphemes in every language', () => {
    // Later versions join conjuncts in these scripts too, and across more kinds of mark.
    const changed =
      /[\p{sc=Mymr}\p{sc=Khmr}\p{sc=Java}\p{sc=Bali}\p{sc=Lana}\p{sc=Cakm}]|\p{sc=Inherited}[\u094D\u09CD]|[\u094D\u09CD\u0D4D]\u200C/gu
    const differs = line =>
      p.graphemeLength(line) !== graphemesOf(line).length ||
      [...p.graphemes(line)].join('|') !== graphemesOf(line).join('|')
    const linesOf = language =>
      textOf(language)
        .slice(0, 1200)
        .replace(changed, '')
        .match(/[^]{1,80}/gu) ?? []
    expect(languages.filter(language => linesOf(language).some(differs))).toEqual([])
  })

  test.each(['eng', 'fra', 'rus', 'heb', 'hin'])('words and sentences in %s', language => {
    for (const line of textOf(language).split('\n')) {
      expect([[...p.wordSegments(line)], [...p.sentences(line)]]).toEqual([
        intl('word')(line),
        intl('sentence')(line),
      ])
    }
  })
})

test('a run of flags is counted across windows', () =>
  expect(onBoth(p.graphemeLength, `a${'🇩🇪'.repeat(3000)}`)).toBe(3001))

test('iterables can be iterated twice, and lone surrogates pass through', () => {
  for (const segment of [p.graphemes, p.wordSegments, p.words, p.sentences]) {
    const pieces = segment('a')
    expect([...pieces, ...pieces]).toEqual(['a', 'a'])
  }
  expect(onBoth(p.graphemes, '\uD800a\uDC00\u0301')).toEqual(['\uD800', 'a', '\uDC00\u0301'])
})

test('truncate keeps the most whole graphemes that fit', () => {
  const sizes = {
    grapheme: text => graphemesOf(text).length,
    codePoint: text => [...text].length,
    codeUnit: text => text.length,
    byte: Buffer.byteLength,
  }
  forAll(
    clusters,
    fc.nat(14),
    fc.constantFrom(...Object.keys(sizes)),
    fc.constantFrom(undefined, '', '...', '👉🏽'),
    (text, max, unit, ellipsis) => {
      const size = sizes[unit]
      const tail = size(ellipsis ?? '…') <= max ? (ellipsis ?? '…') : ''
      const pieces = graphemesOf(text)
      while (size(pieces.join('')) + size(tail) > max) pieces.pop()
      const result = onBoth(p.truncate(max, { unit, ellipsis }), text)
      expect(result).toBe(size(text) <= max ? text : pieces.join('') + tail)
      expect(size(result)).toBeLessThanOrEqual(max)
    },
  )
})

test('truncate refuses bad arguments', () => {
  for (const args of [[-1], [NaN], [1, { unit: 'word' }], [1, { units: 'byte' }]])
    expect(() => p.truncate(...args)).toThrow(RangeError)
  for (const args of [['1'], [1, 'byte'], [1, { ellipsis: 1 }]])
    expect(() => p.truncate(...args)).toThrow(TypeError)
})

test('padding counts graphemes, of the filler too', () => {
  expect(onBoth(p.padStartGraphemes(4, view('👍🏽e\u0301')), '🇩🇪')).toBe('👍🏽e\u0301👍🏽🇩🇪')
  expect([2, 1, NaN].map(count => onBoth(p.padEndGraphemes(count), '🇩🇪'))).toEqual([
    '🇩🇪 ',
    '🇩🇪',
    '🇩🇪',
  ])
  for (const count of [2 ** 30, Infinity])
    expect(() => p.padEndGraphemes(count)('a')).toThrow(/^padEndGraphemes: result longer/)
})

test('the words of ASCII are its letters and digits', () => {
  const ascii = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code))
  expect([...p.words(ascii.join(' '))]).toEqual(ascii.filter(char => /[a-z\d]/i.test(char)))
})
