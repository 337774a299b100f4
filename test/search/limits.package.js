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
