import fc from 'fast-check'
import { count, find, findAll, highlight, replaceFound, searchKey } from 'ponystring'
import { expect, test } from 'vitest'
import { languages, textOf } from '../support/corpus.js'
import { forAll, onBoth, scaled, textFrom, thinned, view } from '../support/text.js'
import { slowFindAll, slowKey } from './reference.js'

const flag = fc.constantFrom(true, false, undefined)
const options = fc.record({
  ignoreCase: flag,
  ignoreAccents: flag,
  compatibility: flag,
  loose: fc.boolean(),
  partial: flag,
  wholeWord: fc.constantFrom(true, false, undefined, undefined),
})
const loose = { loose: true }
const alphabets = [
  'aaAáe\u0301\u0323\r\n\0',
  'sSßẞſfiﬁﬃİI\u0307ø',
  '가각\u1100\u1161\u11A8ㄱㅏ',
  '\u{1F1E9}\u{1F1EA}👩\u200D\u{1F3FD}a𝐀\u{2F800}丽',
  '고과괴곡달닭갃\u1100\u1169\u116A',
  'ιι\u0345\u00AD\u200Ea東 ',
  'αᾳιΣς\u0345\u0301\u05B8\u200D\n',
  'कष\u094D\u093C\u093F\u0958\u0600',
  'aa  \u00A0\n\u00AD\u200B\u200C-–',
  'œoeŒ’\'´″"1١１',
  'اأإ\u064E\u0654\u0640يیكک ',
  'すスｽ\u3099東a1 ',
]

test.each(alphabets)('findAll agrees with a slow search over %j', alphabet => {
  const pieces = [...alphabet, '\uD83C', '\uDDE9']
  let hits = 0
  forAll(textFrom(pieces, 3), textFrom(pieces, 24), options, (needle, text, chosen) => {
    const expected = slowFindAll(needle, text, chosen)
    hits += expected.length
    expect(onBoth(findAll(view(needle), chosen), text)).toEqual(expected)
    expect(find(needle, chosen)(text)).toEqual(expected[0])
    expect(onBoth(searchKey(chosen), text)).toBe(slowKey(text, chosen))
  })
  expect(hits).toBeGreaterThanOrEqual(scaled(100))
})

test.each([
  ['vie', 'QUYEN'],
  ['ell_polytonic', 'δικαιωμα'],
  ['kor', '권리'],
  ['hin', 'अधिकार'],
  ['fuf_adlm', '𞤫'],
])('and on real text in %s, in either form', (language, needle) => {
  for (const chosen of [{ ignoreCase: true, ignoreAccents: true }, loose])
    for (const text of ['NFC', 'NFD'].map(form =>
      textOf(language).slice(0, 6000).normalize(form),
    )) {
      const ranges = onBoth(findAll(needle, chosen), text)
      expect(ranges.length).toBeGreaterThan(5)
      expect(ranges).toEqual(slowFindAll(needle, text, chosen))
    }
})

test('a run of spaces is found in a short text whose characters are all known', () => {
  const search = find('a b', loose)
  expect(['a b', 'a  b'].map(text => search(text))).toEqual([
    { start: 0, end: 3 },
    { start: 0, end: 4 },
  ])
})

test('a key is whole across the edge of a block, and so is a run of spaces', () => {
  const tail = '각 \t  ßÉ\u0323 \u00AD 😀x'
  for (let size = 4080; size < 4098; size++)
    expect(onBoth(searchKey(loose), 'A'.repeat(size) + tail)).toBe(
      'a'.repeat(size) + slowKey(tail, loose),
    )
  const marks = `क${'\u094D'.repeat(9000)}`
  expect(onBoth(searchKey(loose), marks)).toBe(marks)
})

test('the key of every pair of ASCII characters is the same by every path', () => {
  const ascii = Array.from({ length: 128 }, (_, unit) => String.fromCharCode(unit))
  const pairs = ascii.flatMap(char => [...' \nI'].flatMap(other => [char + other, other + char]))
  for (const chosen of [loose, { ...loose, ignoreCase: false }, { ignoreCase: true }])
    expect(pairs.map(pair => onBoth(searchKey(chosen), pair))).toEqual(
      pairs.map(pair => slowKey(pair, chosen)),
    )
})

test('a match may lie across the edge of a window', () => {
  for (let start = 4088; start < 4098; start++) {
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

test('bad options are refused at the first call', () => {
  expect(() => find('a', { locale: 'en_US' })).toThrow(RangeError)
  expect(() => find('a', { ignorecase: true })).toThrow(/^find: .*"ignorecase"/)
  expect(() => findAll('a', { ignoreCase: 1 })).toThrow(TypeError)
})

test.each([
  ['भारत', 'भारतीय', ['भारती']],
  ['ㅎ', '한글', ['한']],
  ['고', '과 교 괴', ['과', '괴']],
  ['달', '닭 담', ['닭']],
  ['과', '고', []],
  ['삭', '사과', []],
  ['کتاب', 'كتاب\u200Cها', ['كتاب\u200C']],
  ['teekanne', '\u00ADTee\u00ADkanne\u00AD', ['Tee\u00ADkanne']],
  ["it's 9-17", 'It’s ९–17', ['It’s ९–17']],
  ['red fox', ' red\r\n  fox ', ['red\r\n  fox']],
  [' ', 'a \n b', [' \n ']],
  ['soeur', 'ma sœur', ['sœur']],
  ['ارض', 'أر\u0640ض', ['أر\u0640ض']],
  ['すし', 'スシ ｽｼ', ['スシ', 'ｽｼ']],
  ['молоко', 'молоко\u0301', ['молоко\u0301']],
  ['\u2600\uFE0F', '\u2600', ['\u2600']],
  ['\u00AD', 'a\u00ADb', []],
  ['かき', 'がき', []],
  ['иод', 'йод', []],
  ['कम', 'काम', []],
])('loosely, %j in %j', (needle, text, expected) =>
  expect(
    onBoth(findAll(needle, loose), text).map(({ start, end }) => text.slice(start, end)),
  ).toEqual(expected),
)

test.each([
  ['кот', 'котёл кот', [6]],
  ['tee', 'tee\u00ADkanne tee2 tee_', [15]],
  ['iPhone', '我的iPhone手机', [2]],
  ['東京', 'JR東京駅', [2]],
  ['a a', 'ba a a', [3]],
])('%s as a whole word of %s', (needle, text, starts) =>
  expect(onBoth(findAll(needle, { wholeWord: true }), text).map(({ start }) => start)).toEqual(
    starts,
  ),
)

test('every keystroke of a word finds it, in every language', () => {
  const missed = thinned(languages).flatMap(language => {
    const words = textOf(language).match(/\p{L}[\p{L}\p{M}\u200C\u200D]{2,11}/gu) ?? []
    const samples = words.filter((_, place) => place % Math.ceil(words.length / 6) === 0)
    return samples.flatMap(word => {
      const forms = [word.normalize('NFC'), word.normalize('NFD')]
      const typed = forms.flatMap(form =>
        [...form].map((_, last, all) => all.slice(0, last + 1).join('')),
      )
      return typed.filter(needle =>
        forms.some(form => find(needle, loose)(`(${form})`)?.start !== 1),
      )
    })
  })
  expect(missed).toEqual([])
})

test('letters are equal as a collator at base strength has them, but for those that the guide lists', () => {
  const { compare } = new Intl.Collator('en', { sensitivity: 'base' })
  const key = searchKey(loose)
  const blocks = [
    [0xc0, 0x17f],
    [0x386, 0x3ce],
    [0x400, 0x45f],
    [0x621, 0x64a],
    [0x3041, 0x30f6],
  ]
  const letters = blocks
    .flatMap(([first, last]) =>
      Array.from({ length: last - first + 1 }, (_, i) => String.fromCharCode(first + i)),
    )
    .filter(char => /\p{Ll}|\p{Lo}/u.test(char) && char !== 'ゟ')
  const onlyWeJoin = letters.filter(char => compare(char, key(char)) !== 0)
  const onlyItJoins = letters.filter(char => {
    const [base] = char.normalize('NFD')
    return compare(char, base) === 0 && key(char) !== key(base)
  })
  expect(onlyWeJoin.join('')).toBe('þıĸŉŋŧآأإئكي')
  expect(onlyItJoins.join('').replace(/[ぁ-ヶ]/g, '')).toBe('ѐѓїќѝў')
})

test('a search is right after others have taken the place of its cache', () => {
  const searches = fc
    .sample(options, { seed: 151, numRuns: 100 })
    .map(chosen => [findAll('a', chosen), chosen])
  for (const [search, chosen] of searches)
    expect(search('A á ａ a')).toEqual(slowFindAll('a', 'A á ａ a', chosen))
})

test('highlight gives the whole text, and marks what findAll finds', () =>
  forAll(
    fc.array(textFrom([...'abé'], 2), { maxLength: 3 }),
    textFrom([...'abe\u0301 ']),
    (needles, text) => {
      const pieces = onBoth(highlight(needles.map(view), loose), text)
      const hits = needles.flatMap(needle => findAll(needle, loose)(text))
      expect(pieces.map(piece => piece.text).join('')).toBe(text)
      expect(pieces.flatMap(({ text, found }) => Array(text.length).fill(found))).toEqual(
        Array.from(text, (_, index) =>
          hits.some(({ start, end }) => start <= index && index < end),
        ),
      )
      expect(
        pieces.filter((piece, i) => !piece.text || piece.found === pieces[i + 1]?.found),
      ).toEqual([])
    },
  ))

test('replaceFound takes literal text or a function, which may search too', () => {
  expect(onBoth(replaceFound('e', view('$&'), loose), 'É-e')).toBe('$&-$&')
  const nested = replaceFound('ss', found => (found === 'ß' ? `[${nested('SS')}]` : 'x'), loose)
  expect(onBoth(nested, 'aß'.repeat(3000))).toBe('a[x]'.repeat(3000))
  expect(() => replaceFound('a', () => {})('a')).toThrow(/^replaceFound: expected/)
})

test('count agrees with split', () =>
  forAll(
    textFrom([...'ab'], 3),
    textFrom([...'ab'], 40),
    (needle, text) =>
      onBoth(count(view(needle)), text) === (needle ? text.split(needle).length - 1 : 0),
  ))
