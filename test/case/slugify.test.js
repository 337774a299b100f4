import fc from 'fast-check'
import { slugify, slugifyWith } from 'ponystring'
import { expect, test } from 'vitest'
import { languages, textOf } from '../support/corpus.js'
import { forAll, onBoth, textFrom, thinned, view } from '../support/text.js'

const SLUG = /^(?:(?:\p{L}\p{M}*|\p{N})+(?:-(?!$)|$))*$/u

test.each([
  ['Süße Œuvre: New iPad MP3!', 'susse-oeuvre-new-ipad-mp3'],
  ['It’s ﬁne, it´s Sıcak Tee\u00ADkanne', 'its-fine-its-sicak-teekanne'],
  ['  İstanbul __ ＡＢ ½ 1️⃣ 👩🏽‍🚀 ', 'istanbul-ab-1-2-1'],
  ['हिन्दी, 你好 น้ำ Йод 한글', 'हिन्दी-你好-น้ำ-йод-한글'],
  ['ΟΔΟΣ.ΣΟΦΟΣ Σ', 'οδος-σοφος-σ'],
  ['!?', ''],
  ['/09:@AZ[az{', '09-az-az'],
  ['1½ cups', '1-1-2-cups'],
  ['２\u2060¾4 ⅓⅔ 𝟏⅛', '2-3-4-4-1-3-2-3-1-1-8'],
  ['a½b 10² 1⁄2', 'a1-2b-102-1-2'],
  ['ㅋㅋㅠㅠ', 'ㅋㅋㅠㅠ'],
  ['ㅎㅎ 좋아ㄳ Été', 'ㅎㅎ-좋아ㄳ-ete'],
  ['\uFFBB\uFFD7\u200B\uFFD7', 'ㅋㅠㅠ'],
  ['가\u318D나 \u3165 ㈀ \u3164\uFFA0', '가\u119E나-\u1114-\u1100'],
])('%s', (text, expected) => expect(onBoth(slugify, text)).toBe(expected))

test('a modern Korean letter stays, and its half-width form becomes that letter', () => {
  const range = (first, last) =>
    Array.from({ length: last - first + 1 }, (_, place) => String.fromCharCode(first + place))
  const modern = new Map(range(0x3131, 0x3163).map(letter => [letter.normalize('NFKD'), letter]))
  const others = char => slugify(char.normalize('NFKD'))
  const chars = [...range(0x3130, 0x318f), ...range(0xffa0, 0xffdf)]
  expect(chars.map(slugify)).toEqual(
    chars.map(char => modern.get(char.normalize('NFKD')) ?? others(char)),
  )
})

test('is idempotent, and leaves no mark without its letter', () =>
  forAll(
    textFrom([
      ..."aEиеßǆİΣ1½ -'´\u00AD\u200D\u0301\u0306\u0308\u0345\u094D\u20E3कำ가\u11A8ㅋㅠ\uFFBB😀\uD800",
    ]),
    text => {
      const slug = onBoth(slugify, text)
      expect(slug).toMatch(SLUG)
      expect(slugify(slug)).toBe(slug)
    },
  ))

test('gives a slug for a line of every language', () => {
  const isWrong = language => {
    const slug = slugify(textOf(language).match(/\p{L}.{0,80}/u)[0])
    return !slug || !SLUG.test(slug) || slugify(slug) !== slug
  }
  expect(thinned(languages).filter(isWrong)).toEqual([])
})

test('takes a separator and German spellings', () => {
  expect(onBoth(slugifyWith({ locale: 'de-AT', separator: view('_') }), 'Größe U\u0308ber ë')).toBe(
    'groesse_ueber_e',
  )
  expect(slugifyWith({ separator: '' })('a b')).toBe('ab')
  expect(() => slugifyWith({ maxLength: -1 })).toThrow(RangeError)
})

test.each(['da', 'DA-dk', 'dan', 'no', 'nor', 'nb-NO', 'nob', 'nn', 'nno'])(
  '%s spells ø and å',
  locale =>
    expect(onBoth(slugifyWith({ locale }), 'Ærø Øl blå A\u030Ar ǿ ů ü')).toBe(
      'aeroe-oel-blaa-aar-oe-u-u',
    ),
)

test.each(['sv', 'nl', 'dak', 'nog'])('%s has no spellings', locale =>
  expect(slugifyWith({ locale })('ø å ö')).toBe('o-a-o'),
)

test('maxLength cuts at a separator where it can, and never inside a character', () =>
  forAll(textFrom(['a', 'bc', ' ', 'कि', '𠮷']), fc.nat(12), (text, maxLength) => {
    const whole = slugify(text)
    const cuts = pattern =>
      [...whole.matchAll(pattern)].map(({ index }) => index).filter(index => index <= maxLength)
    const end = cuts(/-|$/g).at(-1) ?? cuts(/\p{L}/gu).at(-1)
    expect(onBoth(slugifyWith({ maxLength }), text)).toBe(whole.slice(0, end))
  }))
