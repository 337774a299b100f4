import lodash from 'lodash'
import { deburr, stripAccents } from 'ponystring'
import { expect, test } from 'vitest'
import { textOf } from '../support/corpus.js'
import { forAll, onBoth, view } from '../support/text.js'
import { awkwardText } from './alphabet.js'

test.each([
  ['việt 물ブ', 'viet 물ブ'],
  ['øłđħ ØŁĐĦ ǿ', 'oldh OLDH o'],
  ['ᾄδω Ώ', 'αδω Ω'],
  ['ёЁ', 'еЕ'],
  ['молоко\u0301 Я\u0301 ї\u0301 а\u0300', 'молоко Я ї а'],
  ['שָׁלוֹם', 'שלום'],
  ['أَحْمَدُ هٰذا', 'أحمد هذا'],
  ['\uD800é', '\uD800e'],
])('%s becomes %s, in either form', (text, expected) => {
  for (const form of ['NFC', 'NFD'])
    expect(onBoth(stripAccents, text.normalize(form))).toBe(expected)
})

test.each(['йїѓѐў', 'がパ', '한글', 'हिन्दी', 'ที่นี่', '1️⃣ ❤️ 👩🏽‍🚀 ℹ️', '≠', 'æßþ', 'آ'])(
  'returns %s as is',
  text => {
    const units = view(text)
    expect(stripAccents(units)).toBe(units)
  },
)

test('gives NFC, and is idempotent', () =>
  forAll(awkwardText, text => {
    const stripped = onBoth(stripAccents, text)
    expect(stripped.normalize()).toBe(stripped)
    expect(stripAccents(stripped)).toBe(stripped)
  }))

test.each(['vie', 'pol', 'ces'])('leaves only ASCII letters in %s', language =>
  expect(stripAccents(textOf(language)).match(/(?![a-zA-Z])[\p{L}\p{M}]/gu)).toBeNull(),
)

test('deburr is lodash on U+00C0 to U+017F', () => {
  const chars = Array.from({ length: 0xc0 }, (_, i) => String.fromCharCode(0xc0 + i))
  expect(chars.map(char => onBoth(deburr, char))).toEqual(chars.map(lodash.deburr))
})

test('deburr spells other Latin letters, and leaves other scripts', () =>
  expect(onBoth(deburr, 'ǣ ǅ ﬁ ẞ Ɓɗɛɔə й 한')).toBe('ae Dz fi SS Bdeoe й 한'))

test.each(['isl', 'tur', 'ewe', 'hau_NG', 'azj_latn'])(
  'deburr leaves only ASCII letters in %s',
  language =>
    expect(deburr(textOf(language)).match(/(?![a-zA-Z])[\p{Ll}\p{Lu}\p{M}]/gu)).toBeNull(),
)
