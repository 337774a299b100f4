import fc from 'fast-check'
import * as p from 'ponystring'
import * as unicode18 from 'ponystring/unicode18'
import { describe, expect, test } from 'vitest'
import { textOf } from '../support/corpus.js'
import { realms } from '../support/realm.js'
import { onBoth, textFrom } from '../support/text.js'
import { slowQuery, slowRank } from './queryReference.js'

const libraries = [...realms, ['with Unicode 18', unicode18]]
const fuzzy = { fuzzy: true }
const show = pieces => pieces.map(({ text, found }) => (found ? `[${text}]` : text)).join('')

describe.each(libraries)('%s', (_, { highlightQuery, matchesQuery }) => {
  test.each([
    ['gtd', '[G]o [t]o [D]efinition'],
    ['qsa', '[q]uery[S]elector[A]ll'],
    ['hie', '[H]TML[I]nput[E]lement'],
    ['msi', '[M]AX_[S]AFE_[I]NTEGER'],
    ['usa', '[U]nited [S]tates of [A]merica'],
    ['сша', '[С]оединённые [Ш]таты [А]мерики'],
    ['eu', '[É]tats-[U]nis'],
    ['abcdefgh', '[A]x [B]x [C]x [D]x [E]x [F]x [G]x [H]x'],
    ['jhon s', '[John] [S]tevens'],
    ['lemno', '[lemon] tart'],
    ['termnal', 'View: Toggle [Terminal]s'],
    ['xerminal', '[Terminal]'],
    ['trmenal', 'Terminal [Trmnal]'],
    ['acomodete', 'accommodate [acommodate]'],
    ['obrein', '[O’Brien]'],
    ['newyrok', '[New York]'],
    ['helo', '[hel] x'],
    ['satte', 'use[State]'],
    ['моксва', '[Москва]'],
    ['대한밈국', '[대한민국]'],
    ['𞤀𞤣𞤢𞤤𞤥', '[𞤀𞤣𞤤𞤢𞤥]'],
    ['muellre', '[Müller]', 'de'],
    ['müllre', '[Mueller]', 'de'],
    [`${'ab'.repeat(15)}xy`, `[${'ab'.repeat(15)}yx]`],
    ['(202) 555-0143', '[202]-[555]-[0143]'],
    ['parts/button', 'src/[parts]/ui/[Button].tsx'],
    ['togterm', '[Tog]gle [Term]inal'],
    ['gb', '[G]it: Create [B]ranch'],
    ['az', '[a]lpha beta gamma [z]eta'],
    ['vscode', '[V]isual [S]tudio [Code]'],
    ['北大', '[北]京[大]学'],
    ['北大', 'a[北]京[大]学'],
    ['서대', '[서]울 [대]학교'],
    ['сошт', '[Со]единённые [Шт]аты'],
    ['muestr', '[Mü]ller[Str]aße', 'de'],
    ['mulstr', '[Mül]ler[Str]aße', 'de'],
    ['u.k.', '[U]nited [K]ingdom'],
    ['ab'.repeat(16), '[ab]x '.repeat(16)],
    ['fmt', '[F]or[m]a[t]'],
    ['clsall', '[Cl]o[s]e [All]'],
    ['setgs', '[Set]tin[gs]'],
    ['fmt', 'Format, [F]ile [M]enu: Long [T]itle'],
    ['UK', '[Uk]raine, [U]nited [K]ingdom, united kingdom'],
    ['c#/f#', '[F#], C and [C#]'],
    ['ui/menu', '[Menu] in build, [ui]'],
    ['set', '[Set]tings, reset, [set]'],
    ['form', '[F]ind [O]r [R]eplace [M]ark, platform, from'],
  ])('%j finds %s', (query, expected, locale) => {
    const text = expected.replace(/[[\]]/g, '')
    expect(show(onBoth(highlightQuery(query, { ...fuzzy, locale }), text))).toBe(expected)
    expect(onBoth(matchesQuery(query, { ...fuzzy, locale }), text)).toBe(true)
  })
})

test.each([
  ['cat', 'car'],
  ['2024', '2025'],
  ['utf16', 'uft16'],
  ['"lemno"', 'lemon'],
  ['"gtd"', 'Go to Definition'],
  ['trmenal', 'Terminal'],
  ['akomodate', 'accommmodate'],
  ['rminla', 'Terminal'],
  ['"togterm"', 'Toggle Terminal'],
  ['gd', 'Go into this long Definition'],
  ['ab', 'A 東京都 B'],
  ['北学', '北京市大学'],
  ['ft', 'Format'],
  ['rmt', 'Format'],
  ['fmt', 'Left Motor'],
  ['fmt', 'Form Item'],
  ['2024', '20124'],
  ['tog2', 'Toggle 2'],
  [`${'ab'.repeat(16)}a`, 'abx '.repeat(17)],
  ['c#', 'Chess'],
  ['c++', 'Chess'],
  ['vb#', 'VB'],
  ['(c#)', '(C)'],
  ['c#/f#', 'C, F#'],
  ['u.k.', 'Kannur'],
  ['ui/menu', 'Menu in build'],
  [`${'ab'.repeat(15)}xyz`, `${'ab'.repeat(15)}yxz`],
  ['parts/button', 'parts/ui/Menu'],
  ['#', 'a'],
])('%j does not find %j', (query, text) =>
  expect(onBoth(p.matchesQuery(query, fuzzy), text)).toBe(false),
)

describe.each(libraries)('%s', (_, library) => {
  test.each([
    ['form', 'Format', 'Find Or Replace Mark', 'Platform', 'From here'],
    ['terminal', 'Terminal', 'Terminus, terminla', 'Termnil'],
    ['jhon', 'John', 'John Lee', 'Johnson', 'Elton John'],
    [
      'parts/button',
      'parts/Button',
      'parts/ui/Button',
      'parts/Buton',
      'Button, parts',
      'Buton, parts',
    ],
    ['newtab', 'New Table View', 'Renewtable', 'New Private Tab', 'Newt Lab'],
    ['UK', 'UK', 'United Kingdom', 'Ukraine', 'United kingdom'],
    ['uk', 'UK', 'Ukraine', 'United Kingdom'],
    ['USA', 'United States of America', 'Usage'],
    ['(foo)', 'Foo bar', 'Food'],
    ['eu', 'European Union', 'États-Unis'],
    ['GB', 'Git: Create Branch', 'Git: Create branch'],
    // Beginnings pass over longer words than initials do, and take more letters, but rank lower.
    ['gd', 'Go to Definition', 'Magda', 'Go into Depth'],
    ['abcdefghi', 'Xabcdefghi xx xx xx xx xx xx xx xx xx', 'Ax Bx Cx Dx Ex Fx Gx Hx Ix'],
  ])('%j puts the best match first', (query, ...expected) =>
    expect(library.rankByQuery(query, fuzzy)(expected.toReversed())).toEqual(expected),
  )
})

/** Words of few letters, so that a query often is a near miss. */
const ALPHABETS = [
  ['abAB', undefined],
  ['aeéÉ1', undefined],
  ['uüeb', 'de'],
  ['иймМ', undefined],
  ['고과사삭', undefined],
  ['東京aあ', undefined],
  ['𞤀𞤢𞤣', undefined],
  ['कितr', undefined],
]

const wordsFrom = (letters, separators, most) =>
  fc
    .array(fc.tuple(textFrom([...letters], 5), fc.constantFrom(...separators)), { maxLength: most })
    .map(words => words.flat().slice(0, -1).join(''))

const expectAgreement = (query, items, options) => {
  const ranking = { ...options, fields: item => item }
  const expected = slowRank(query, items, options)
  expect(p.rankByQuery(query, ranking)(items)).toEqual(expected)
  for (const limit of [1, 2])
    expect(p.rankByQuery(query, { ...ranking, limit })(items)).toEqual(expected.slice(0, limit))
  const scoreOf = p.scoreByQuery(query, ranking)
  const scored = items.filter(item => scoreOf(item) > 0)
  expect(scored.sort((a, b) => scoreOf(b) - scoreOf(a))).toEqual(expected)

  const [[text]] = items
  const ranges = slowQuery(query, text, options)
  const isMatch = ranges.every(each => each.length > 0)
  expect(onBoth(p.matchesQuery(query, options), text)).toBe(isMatch)
  expect(p.scoreByQuery(query, options)(text) > 0).toBe(isMatch)
  const isMarked = index => ranges.flat().some(({ start, end }) => start <= index && index < end)
  const pieces = onBoth(p.highlightQuery(query, options), text)
  expect(pieces.flatMap(piece => Array(piece.text.length).fill(piece.found))).toEqual(
    text.split('').map((_, index) => isMarked(index)),
  )
  return expected.length
}

test.each(ALPHABETS)('all functions agree with the slow rules over %j', (letters, locale) => {
  const item = fc.array(wordsFrom(letters, '   ._', 4), { minLength: 1, maxLength: 2 })
  const queries = wordsFrom(letters, [' ', ' ', '', '.', ' "'], 2)
  let gained = 0
  const check = (query, items) => {
    const [plain, more] = [false, true].map(is =>
      expectAgreement(query, items, { locale, fuzzy: is }),
    )
    expect(more).toBeGreaterThanOrEqual(plain)
    gained += more - plain
  }
  fc.assert(fc.property(queries, fc.array(item, { minLength: 3, maxLength: 4 }), check), {
    seed: Number(process.env.SEED ?? 151),
    numRuns: Number(process.env.RUNS ?? 200),
  })
  expect(gained).toBeGreaterThan(10)
})

/** Some of a text's letters, which often are an abbreviation and often just miss. */
const shortened = (text, keeps) =>
  Array.from(text.replace(/ /g, ''))
    .filter((_, place) => keeps[place % keeps.length])
    .slice(0, 5)
    .join('')

test.each(ALPHABETS)('they agree on abbreviations of a text over %j', (letters, locale) => {
  const texts = fc.array(wordsFrom(letters, '    .#', 6), { minLength: 3, maxLength: 3 })
  const keeps = fc.array(fc.boolean(), { minLength: 7, maxLength: 7 })
  let abbreviated = 0
  const check = (items, kept) => {
    const query = shortened(items[0], [true, ...kept])
    const options = { locale, ...fuzzy }
    expectAgreement(
      query,
      items.map(text => [text]),
      options,
    )
    abbreviated +=
      p
        .highlightQuery(
          query,
          options,
        )(items[0])
        .filter(({ found }) => found).length > 1
  }
  fc.assert(fc.property(texts, keeps, check), {
    seed: Number(process.env.SEED ?? 151),
    numRuns: Number(process.env.RUNS ?? 100),
  })
  expect(abbreviated).toBeGreaterThan(5)
})

test.each([
  ['abB', undefined],
  ['uüe', 'de'],
  ['고과삭', undefined],
])('they agree on phrases with other spaces over %j', (letters, locale) => {
  const gaps = fc.array(fc.constantFrom('', '', '', ' ', ' ', '.'), { minLength: 6, maxLength: 6 })
  const spellings = fc.array(gaps, { minLength: 5, maxLength: 5 })
  let matches = 0
  const check = (word, after, [typed, ...others]) => {
    const spell = (text, each) => Array.from(text, (char, place) => char + each[place]).join('')
    const items = others.map((each, place) => [spell(letters[0].repeat(place % 2) + word, each)])
    matches += expectAgreement(`"${spell(word, typed)}"${after}`, items, { locale, ...fuzzy })
    expectAgreement(`"${spell(word, typed)}"`, items, { locale })
  }
  const afters = fc.constantFrom('', '.', '?)')
  fc.assert(fc.property(textFrom([...letters], 5), afters, spellings, check), {
    seed: Number(process.env.SEED ?? 151),
    numRuns: Number(process.env.RUNS ?? 100),
  })
  expect(matches).toBeGreaterThan(100)
})

test.each(['eng', 'deu_1996', 'vie', 'rus', 'arb', 'hin', 'kor'])(
  'in %s, they agree on real words with two letters swapped',
  language => {
    const options = { ...fuzzy, locale: language === 'deu_1996' ? 'de' : undefined }
    const words = textOf(language).split(/\s+/).slice(100, 140)
    const items = words.slice(0, 20).map((word, place) => [`${word} ${words[place + 20]}`])
    const typed = words.filter(word => word.normalize('NFD').length > 5).slice(0, 6)
    const counts = typed.map(word =>
      expectAgreement(word.normalize('NFD').replace(/^(..)(.)(.)/u, '$1$3$2'), items, options),
    )
    expect(counts.filter(Boolean).length).toBeGreaterThan(2)
  },
)
