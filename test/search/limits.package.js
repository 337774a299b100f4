// Time and memory on hostile input. Each case runs in a process of its own.
import { expect, test } from 'vitest'
import { isolated, megabytesKeptBy } from '../support/isolated.js'

test('near misses everywhere stay linear', async () => {
  const hits = await isolated(({ findAll }) => [
    ...findAll(`${'a'.repeat(100_000)}b`)('a'.repeat(2e6)),
    ...findAll('s'.repeat(100_001), { ignoreCase: true })('ß'.repeat(500_000)),
    ...findAll('🇪🇩')('🇩🇪'.repeat(300_000)),
    ...findAll('\u0301')(`a${'\u0301'.repeat(500_000)}`),
  ])
  expect(hits).toEqual([])
})

test('so do exact searches', async () => {
  const found = await isolated(({ indexOf, lastIndexOf, toUnits }) => {
    const needle = `${'a'.repeat(300_000)}b${'a'.repeat(300_000)}`
    const texts = ['a'.repeat(4e6), toUnits('a'.repeat(4e6))]
    return [...texts.map(indexOf(needle)), ...texts.map(lastIndexOf(needle))]
  })
  expect(found).toEqual([-1, -1, -1, -1])
})

test('runs of skipped characters and of whitespace stay linear', async () => {
  const hits = await isolated(({ findAll }) =>
    ['\u00AD', ' ', ' \u00AD', '\u200D'].flatMap(piece => {
      const text = `a${piece.repeat(300_000)}c`
      return ['ab', ' b', 'a b', '\u00AD']
        .flatMap(needle => findAll(needle, { loose: true, wholeWord: true })(text))
        .concat(findAll('\u00AD', { wholeWord: true })(text))
    }),
  )
  expect(hits).toEqual([])
})

test('wholeWord stays linear where many matches lie among marks', async () => {
  const counts = await isolated(({ findAll, replaceFound }) => {
    // The iota subscript is a mark, but it folds to a letter.
    const options = { ignoreCase: true, wholeWord: true }
    const marks = '\u00AD\u0345'.repeat(300_000)
    const lines = '\u0345\u200E'.repeat(100_000)
    return [
      findAll('ι', options)(marks).length,
      findAll('ι\u200E'.repeat(100_000), options)(`a${lines}ι\u200E${lines}a`).length,
      replaceFound('ι', '', options)(marks.repeat(20)).length,
    ]
  })
  expect(counts).toEqual([300_000, 0, 6e6])
})

test('a query stays linear, with short words and long ones', async () => {
  const matches = await isolated(({ highlightQuery, matchesQuery }) => [
    ...[15, 31, 100_000].flatMap(size => [
      matchesQuery(`${'a'.repeat(size)}b`)(`${'a.'.repeat(500_000)}b`),
      matchesQuery(`${'a.'.repeat(size)}b`)(`${'a.,'.repeat(300_000)}b`),
      matchesQuery(`${'.'.repeat(size)}b`)(`${'.'.repeat(1e6)}b`),
    ]),
    highlightQuery('a '.repeat(100_000))('a'.repeat(300_000)).length === 1,
  ])
  expect(matches).toEqual(Array(10).fill(true))
})

test('ranking and excerpts stay linear, also across spaces', async () => {
  const lengths = await isolated(({ excerptByQuery, rankByQuery }) =>
    [30, 30_000].flatMap(size =>
      ['a ', 'a', 'a.', '.\u00AD'].flatMap(piece => {
        const text = `${piece.repeat(150_000)} ${'a'.repeat(size)}b`
        const query = `${'a'.repeat(size)} ${'a'.repeat(size)}b`
        return [
          rankByQuery(query)([text]).length,
          Math.sign(excerptByQuery(query, 80)(text).length),
        ]
      }),
    ),
  )
  expect(lengths).toEqual(Array(16).fill(1))
})

test('ranking and excerpts store no hits', async () => {
  const run = ({ excerptByQuery, rankByQuery, scoreByQuery }) => {
    const [word, words] = ['a'.repeat(1e7), `${'ba '.repeat(2e6)}c`]
    return [
      rankByQuery('a')([word]).length,
      Math.ceil(scoreByQuery('a b', { fuzzy: true })(words)),
      excerptByQuery('a', 5)(word),
      excerptByQuery('a c', 6)(words),
      excerptByQuery('c', 4)(`${word}c`),
    ]
  }
  expect(await isolated(run, { megabytes: 64, seconds: 120 })).toEqual([
    1,
    1,
    'aaaa…',
    '…ba c',
    '…aac',
  ])
})

test('initials, typos, parts and phrases stay linear', async () => {
  const counts = await isolated(({ excerptByQuery, highlightQuery, rankByQuery }) => {
    const fuzzy = { fuzzy: true }
    const cases = [
      ['ab', `${'ax '.repeat(200_000)}b`],
      [`${'a'.repeat(20)}xy`, 'a '.repeat(30_000)],
      [`${'あ'.repeat(20)}xy`, 'あ'.repeat(30_000)],
      ['aaax', `${'a '.repeat(3)}${'.'.repeat(300_000)}a`],
      ['aaax', `Aaa${'\u0301'.repeat(300_000)}${'\u00AD'.repeat(300_000)}A`],
      ['a.'.repeat(50_000), 'a '.repeat(200_000)],
      [`"${'a '.repeat(50_000)}b"`, `${'a '.repeat(200_000)}b`],
      ['a a', 'aA'.repeat(100_000)],
      ['. .', '.'.repeat(200_000)],
      ['a '.repeat(100_000), 'a '.repeat(30_000)],
    ]
    return cases.map(([query, text]) => [
      rankByQuery(query, fuzzy)([text]).length,
      highlightQuery(query, fuzzy)(text).some(piece => piece.found),
      excerptByQuery(query, 9, fuzzy)(text).length > 0,
    ])
  })
  expect(counts).toEqual(Array(10).fill([1, true, true]))
})

test('abbreviations and the spaces of a phrase stay linear, and 10 MB fits a small heap', async () => {
  const run = ({ rankByQuery }) =>
    [
      [`${'a'.repeat(31)}b`, `${'ax '.repeat(300_000)}b`],
      ['axyb', `a${'xzyz'.repeat(2_500_000)}b`],
      ['AB', 'Ax By '.repeat(1_700_000)],
      ['togterm', 'Toggle Terminal '.repeat(600_000)],
      [`"${'a '.repeat(63)}a"`, 'aa.'.repeat(20_000)],
    ].map(([query, text]) => rankByQuery(query, { fuzzy: true })([text]).length)
  expect(await isolated(run, { megabytes: 64, seconds: 120 })).toEqual(Array(5).fill(1))
})

test('a phrase with a gap of 10 MB fits a heap of 256 MB', async () => {
  const run = ({ rankByQuery }) => rankByQuery('"a b"')([`a${'. '.repeat(5e6)}b`]).length
  expect(await isolated(run, { megabytes: 256, seconds: 120 })).toBe(1)
})

test('a prepared score keeps nothing of the documents that it has read', async () => {
  const run = ({ scoreByQuery }) => {
    const score = scoreByQuery('internationalization')
    score(`Internationalization ${'ж'.repeat(5e6)}`)
    for (let dots = 1; dots < 2000; dots++) score(`inter${'.'.repeat(dots)}nationalization`)
    return score
  }
  expect(await megabytesKeptBy(run, { megabytes: 400 })).toBeLessThan(4)
})

test('cleaning, slugs, titles and natural order stay linear', async () => {
  const lengths = await isolated(p => [
    p.stripInvisible(`ب${'\u200C\u200B'.repeat(1e6)}ب${'a\0'.repeat(1e6)}`).length,
    p.slugifyWith({ locale: 'da' })('1½å'.repeat(300_000)).length,
    ...['a', '.', 'a.', '(a', 'a(a)', 'a. '].map(
      piece =>
        p.toTitleCaseWith({ minorWords: ['a'], keepCapitals: true })(
          `a ${piece.repeat(6e5 / piece.length)} a`,
        ).length,
    ),
    p.compareNatural(`${'1\u0301'.repeat(500_000)}2`, `${'1\u0301'.repeat(500_000)}1`),
  ])
  expect(lengths).toEqual([1e6 + 3, 21e5, ...Array(6).fill(600_004), 1])
})

test('with a max, editDistance keeps to a band', async () => {
  const distance = await isolated(({ editDistance }) => {
    const text = 'ab'.repeat(1e6)
    return editDistance(text, { max: 3 })(`b${text}b`)
  })
  expect(distance).toBe(2)
})

test.each(['findAll', 'highlightQuery', 'searchKey', 'editDistance', 'closest'])(
  '%s keeps nothing of a document',
  async name => {
    const run = (p, name) => {
      const england = '🏴\u{E0067}\u{E0062}\u{E0065}\u{E006E}\u{E0067}\u{E007F}'
      const family = '👨\u200D👩\u200D👧\u200D👦\u{1F3FD}'
      const first = { searchKey: {}, closest: [england] }[name] ?? england
      const prepared = p[name](first)
      prepared(`${england}${family}${'ж'.repeat(5e6)}`)
      return prepared
    }
    expect(await megabytesKeptBy(run, { args: [name], megabytes: 400 })).toBeLessThan(4)
  },
)

test('the cache of keys is bounded, however many graphemes there are and however long', async () => {
  const kept = await megabytesKeptBy(({ searchKey }) => {
    const keyOf = searchKey()
    for (let i = 0; i < 200_000; i++)
      keyOf(String.fromCharCode(0x4e00 + (i >> 6), 0x300 + (i & 63)))
    keyOf(`a${'\u0301'.repeat(200_000)}`)
  })
  expect(kept).toBeLessThan(5)
})

test('many combinations of options share a bounded memory', async () => {
  const kept = await megabytesKeptBy(({ find }) =>
    Array.from({ length: 48 }, (_, bits) => {
      const [ignoreCase, ignoreAccents, compatibility, loose] = [1, 2, 4, 8].map(
        bit => (bits & bit) > 0,
      )
      const locale = ['en', 'tr', 'lt'][bits >> 4]
      const search = find('a', { ignoreCase, ignoreAccents, compatibility, loose, locale })
      if (search('é a').start !== 2) throw new Error('a wrong match')
      return search
    }),
  )
  expect(kept).toBeLessThan(5)
})
