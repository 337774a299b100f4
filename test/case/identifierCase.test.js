import * as changeCase from 'change-case'
import fc from 'fast-check'
import * as p from 'ponystring'
import { describe, expect, test } from 'vitest'
import { languages, textOf } from '../support/corpus.js'
import { forAll, onBoth, textFrom, thinned, view } from '../support/text.js'

const { identifierCase } = p
const RELEASED = ['camel', 'pascal', 'snake', 'kebab', 'constant']

test.each(RELEASED)('without options, %s is the function of that name', style => {
  const [ours, released] = [identifierCase(style), p[`${style}Case`]]
  forAll(textFrom([..."aAΣσßİǆⓂ中𐐀1 _.'\u00AD\u0301\u0345😀", '\uD800', 'st']), text => {
    expect(onBoth(ours, text)).toBe(released(text))
  })
  const titles = thinned(languages).map(language => textOf(language).slice(0, 80))
  expect(titles.filter(title => ours(title) !== released(title))).toEqual([])
})

const [capitals, prefix, digits] = ['keepCapitals', 'keepPrefix', 'joinDigits'].map(option => ({
  [option]: true,
}))

test.each([
  ['train', {}, 'contentType', 'Content-Type'],
  ['dot', {}, 'Content-Type', 'content.type'],
  ['dot', {}, 'ΟΔΟΣ ΜΟΥ Σ', 'οδος.μου.σ'],

  ['camel', capitals, 'load-XML', 'loadXML'],
  ['camel', { keepCapitals: false }, 'load-XML', 'loadXml'],
  ['camel', capitals, 'XMLHttp', 'xmlHttp'],
  ['pascal', capitals, 'XMLHttp', 'XMLHttp'],
  ['train', capitals, 'WWW-authenticate', 'WWW-Authenticate'],
  ['camel', capitals, 'MAX_SIZE', 'maxSize'],
  ['camel', capitals, 'MAX_SIZE_x', 'maxSIZEX'],
  ['pascal', capitals, 'карта США', 'КартаСША'],
  ['pascal', capitals, '𐐨 𐐀𐐀', '𐐀𐐀𐐀'],
  ['pascal', capitals, 'louis ⅷ', 'LouisⅧ'],
  ['snake', capitals, 'loadXML', 'load_xml'],
  ['camel', { ...capitals, ...digits }, 'to-HTML5', 'toHTML5'],
  ['camel', { ...capitals, ...digits }, 'to-MP3s', 'toMp3s'],

  ['snake', prefix, '_rowId', '_row_id'],
  ['snake', {}, '_rowId', 'row_id'],
  ['camel', prefix, '$_-Row-id_', '$_-rowId'],
  ['kebab', prefix, '--mainColor', '--main-color'],
  ['pascal', prefix, '__', '__'],
  ['snake', prefix, ' _rowId', 'row_id'],
  ['snake', prefix, '_#_rowId', '_row_id'],

  ['snake', digits, 's3Bucket', 's3_bucket'],
  ['snake', {}, 's3Bucket', 's_3_bucket'],
  ['camel', digits, 'a11y-checks', 'a11yChecks'],
  ['kebab', digits, '1stPlace 2fa 3D', '1st-place-2fa-3-d'],
  ['kebab', digits, "i18n's é٣ب 第3章", 'i18ns-é٣ب-第3章'],
])('%s with %j: %s', (style, options, text, expected) =>
  expect(onBoth(identifierCase(style, options), text)).toBe(expected),
)

describe('with joinDigits, on ASCII without apostrophes', () => {
  const ascii = fc
    .oneof(fc.string(), textFrom([...'aabAAB0124 _-$.\n', 'st', 'ST', 'th']))
    .map(text => text.replaceAll("'", ''))

  test.each([...RELEASED, 'train', 'dot'])('%s agrees with change-case', style => {
    const peer = changeCase[`${style}Case`]
    // Unless it is told to merge, change-case puts _ before a word that begins with a digit.
    const merging = { mergeAmbiguousCharacters: true }
    forAll(ascii, text => {
      expect(onBoth(identifierCase(style, digits), text)).toBe(peer(text, merging))
      expect(onBoth(identifierCase(style, { ...digits, ...prefix }), text)).toBe(
        peer(text, { ...merging, prefixCharacters: '_$-' }),
      )
    })
  })

  test("the words are those of change-case's split", () =>
    forAll(ascii, text => {
      const words = changeCase.split(text).map(word => word.toLowerCase())
      expect(identifierCase('dot', digits)(text)).toBe(words.join('.'))
    }))
})

test.each([
  ['camel', 'version 1.2', 'version_1_2', 'version12'],
  ['kebab', "it's", 'it-s', 'its'],
  ['kebab', 'हिन्दी', 'ह-न-द', 'हिन्दी'],
])('%s of %j differs from change-case', (style, text, theirs, ours) =>
  expect([changeCase[`${style}Case`](text), identifierCase(style, digits)(text)]).toEqual([
    theirs,
    ours,
  ]),
)

test('an unchanged view is returned as is', () => {
  const units = view('_row_id')
  expect(identifierCase('snake', prefix)(units)).toBe(units)
})

test.each([
  [[], TypeError, 'a string, got undefined'],
  [['camelCase'], RangeError, 'one of camel, pascal, snake, kebab, constant, train, dot, got'],
  [['constructor'], RangeError, 'one of camel'],
  [['camel', { keepCaps: true }], RangeError, 'one of the options keepCapitals, keepPrefix'],
  [['camel', { keepPrefix: '_' }], TypeError, 'keepPrefix to be of type boolean'],
])('the first call refuses %j', (args, type, expected) => {
  expect(() => identifierCase(...args)).toThrow(type)
  expect(() => identifierCase(...args)).toThrow(`identifierCase: expected ${expected}`)
})
