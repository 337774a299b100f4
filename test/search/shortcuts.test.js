// A cache, a sieve or a window never changes a result. Each way is compared with that of a view and
// of caches that have learnt nothing. The other tests compare that way with a slow search.
import fc from 'fast-check'
import * as ponystring from 'ponystring'
import * as unicode18 from 'ponystring/unicode18'
import { describe, expect, test } from 'vitest'
import { isLite } from '../support/edition.js'
import { forSome, outcome, scaled, textFrom, view } from '../support/text.js'

/** Four caches are kept, so these four push out all that the tests below have filled. */
const OTHERS = [
  { compatibility: true },
  { ignoreAccents: true },
  { compatibility: true, ignoreAccents: true },
  { loose: true, ignoreCase: false },
]
const coolCaches = p => OTHERS.forEach(options => p.find('a', options)('a'))

/** Makes the caches learn each character, as earlier texts would have. */
const warmCaches = (prepare, text) => {
  for (const char of new Set(text)) prepare(char)(`${char} ${char}`)
}

/** Past the longest short string, and up to the edge of the first window of 4,096 code units. */
const PADDINGS = [70, 4090].map(length => ' '.padStart(length, '~'))

/** Letters whose keys depend on their neighbours, take several code units, or are skipped. */
const ALPHABETS = [
  [undefined, ...'aAsßéﬁfi.- \u00AD\u0301\u0323'],
  [undefined, ...'고과삭사달닭ㄱ. '],
  [undefined, ...'иИйαᾳιاأ\u0306\u0345\u0654\u0640 '],
  [undefined, ...'かがカｶﾞकि्𞤀𞤢𞥞😀\u200D '],
  ['de', 'ae', 'ue', ...'bäÜaue. \u0308\u0344\u0323\u034F'],
  ['tr', ...'aIİıiîÎỊ. \u0307\u0323'],
  ['lt', ...'aIiÌįjі. \u0307\u0300'],
]

/** Which graphemes are marked. Their number is the same in every form, as their length is not. */
const marksOf = pieces =>
  pieces.flatMap(({ text, found }) => Array(ponystring.graphemeLength(text)).fill(found))

const FIND_OPTIONS = [{ ignoreCase: true }, { loose: true }, { loose: true, wholeWord: true }]

/** Each gives a result that does not depend on the form of the text, or on padding before it. */
const searchesFor = (p, locale, findOptions, fuzzy) => {
  const queryOptions = { locale, fuzzy }
  const fields = item => item
  const options = { ...findOptions, locale }
  const afterPadding = (search, toList) => (text, padding) => toList(search(text)).slice(padding)
  return {
    find: needle => text => p.find(needle, options)(text) !== undefined,
    findAll: needle => text => p.findAll(needle, options)(text).length,
    replaceFound: needle => afterPadding(p.replaceFound(needle, '#', options), p.nfd),
    highlight: needle => afterPadding(p.highlight(needle, options), marksOf),
    matchesQuery: query => p.matchesQuery(query, queryOptions),
    highlightQuery: query => afterPadding(p.highlightQuery(query, queryOptions), marksOf),
    rankByQuery: query => text => p.rankByQuery(query, queryOptions)([text]).length,
    // The padding is a field of its own here, since it would change the score of the text's field.
    scoreByQuery: query => (text, padding) =>
      p.scoreByQuery(query, { ...queryOptions, fields })([
        p.slice(padding)(text),
        p.slice(0, padding)(text),
      ]),
    excerptByQuery: query => text =>
      p.matchesQuery(
        query,
        queryOptions,
      )(p.excerptByQuery(query, 60, { ...queryOptions, ellipsis: '' })(text)),
  }
}

/** Each edition has its own caches, and its data may give a character another key. */
const EDITIONS = isLite ? { lite: ponystring } : { root: ponystring, unicode18 }
const SUITES = Object.keys(EDITIONS).flatMap(edition => ALPHABETS.map(each => [edition, ...each]))

describe.each(SUITES)('in %s, with locale %s, over %s %s %s…', (edition, locale, ...pieces) => {
  const p = EDITIONS[edition]
  // The needle is a part of the text, or of another spelling of it, so that most cases match.
  const respell = text => text.normalize('NFD').replaceAll('\u0308', 'e').toLowerCase()
  const slip = text => respell(text).replace(/(?<=^...)./u, 'x')
  const cases = fc
    .tuple(textFrom(pieces, 8), textFrom(pieces, 3), fc.nat(3), fc.nat(3))
    .map(([text, other, choice, start]) => {
      const needle = [other, text, respell(text), slip(text)][choice].slice(start, start + 6)
      // A needle that begins with a space would take in the end of the padding.
      return [needle.toWellFormed().replace(/^[\s\p{M}\p{DI}\u0640]+/u, ''), text]
    })

  test.each(Object.keys(searchesFor(p)))('no shortcut changes what %s gives', name => {
    const results = new Set()
    const check = ([needle, letters], findOptions, fuzzy) => {
      const prepare = searchesFor(p, locale, findOptions, fuzzy)[name]
      const search = prepare(needle)
      const text = `x ${letters}`
      const run = (given, padding = '') => outcome(() => search(given, padding.length))
      coolCaches(p)
      const expected = run(view(text))
      results.add(JSON.stringify(expected))
      for (const form of [text.normalize('NFC'), text.normalize('NFD')]) {
        coolCaches(p)
        const cold = run(form)
        warmCaches(prepare, form)
        const padded = PADDINGS.map(padding => run(padding + form, padding))
        expect([cold, run(form), run(view(form)), ...padded]).toEqual(Array(5).fill(expected))
      }
    }
    forSome(60, cases, fc.constantFrom(...FIND_OPTIONS), fc.boolean(), check)
    expect(results.size).toBeGreaterThan(Math.min(scaled(2), 1))
  })
})

test('a Turkish I with a mark below is found in every form', () => {
  const find = ponystring.find('Î\u0323', { ignoreCase: true, locale: 'tr' })
  expect(find('x \u1ECA\u0302')).toEqual({ start: 2, end: 4 })
})

test('a decomposed umlaut is found on every call', () => {
  const has = ponystring.matchesQuery('baecker', { locale: 'de' })
  const names = ['Jo\u0308rg Ba\u0308cker', 'Uta Ba\u0308cker']
  expect([0, 1, 2].map(() => names.filter(has))).toEqual([names, names, names])
})
