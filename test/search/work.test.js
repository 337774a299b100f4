// The shortcuts of a query do save work. Each pass over a view asks for its length, so a view that
// counts those questions shows the work without a clock.
import { excerptByQuery, highlightQuery, matchesQuery, rankByQuery } from 'ponystring'
import { expect, test } from 'vitest'
import { view } from '../support/text.js'

const fuzzy = { fuzzy: true }
const fields = item => item

/** The count once the caches are warm, less that of checking the text. */
const workOf = (run, text) => {
  let count = 0
  const units = Object.defineProperty(view(text), 'length', { get: () => (count++, text.length) })
  const countOf = call => {
    count = 0
    call(units)
    return count
  }
  run(units)
  return countOf(run) - countOf(matchesQuery(''))
}

const ranking = (query, options, before = []) => {
  const rank = rankByQuery(query, { ...options, fields })
  return item => rank([...before, item])
}

/** What one reading by a sieve counts. Any search counts more. */
const ONE_READING = 2

test.each([
  ['too few of the letters', 'terminal', 'Tar pit'],
  ['three letters too few', 'terminal', 'Termi'],
  ['the letters in another order', 'terminal', 'Lanimret'],
  ['three edits', 'terminal', 'Etmrnila'],
  ['two edits in a short word', 'form', 'ofmr'],
  ['no swap', 'form', 'm frxm o'],
  ['a first letter inside a word', 'form', 'xfxxoxxrxxm'],
  ['a later letter inside another word', 'form', 'fxxo xxrxxm'],
  ['a first letter with an accent inside a word', 'ежик', 'ххёххжххиххк'],
  ['punctuation and marks', 'form', 'm.r\u0301-o, f'],
  ['letters whose keys are longer', 'form', 'mß r\u0140 o ﬀ'],
  ['a syllable inside a word', '서대', '가서가가대'],
  ['the vowel of a first syllable', 'ㅓㄷㅐㄱ', '서가 다가 개 가'],
])('a text with %s is read once, and not searched', (_, query, text) => {
  expect(workOf(matchesQuery(query, fuzzy), text)).toBe(ONE_READING)
  expect(workOf(ranking(query, fuzzy), text)).toBe(ONE_READING)
})

test('a text that the sieve passes is searched', () =>
  expect(workOf(matchesQuery('form', fuzzy), 'uniorm')).toBeGreaterThan(ONE_READING))

test('a long text that lacks the letters is read a block at a time, and not searched', () =>
  expect(workOf(matchesQuery('form', fuzzy), 'or'.repeat(3000))).toBe(ONE_READING + 1))

/** Too long for initials, so that with a floor `fuzzy` has only the plain search left. */
const WORD = 'terminals'

test('once a limit is filled, a kind of hit that cannot beat it is not looked for', () => {
  const workWith = (options, best) =>
    workOf(ranking(WORD, { ...options, limit: 1 }, [best]), 'Termnials')
  for (const best of ['Terminals', 'Exterminals'])
    expect(workWith(fuzzy, best)).toBe(workWith({}, best))
  expect(workWith(fuzzy, 'Old termnials')).toBeGreaterThan(workWith({}, 'Terminals'))
  // The item has one typo, and so cannot beat beginnings.
  expect(workWith(fuzzy, 'Termi x nals')).toBeLessThan(workWith(fuzzy, 'Old termnials'))
})

test('nor is a field that cannot beat it read', () => {
  const workIn = (query, best) =>
    workOf(text => ranking(query, { limit: 1 }, [best])(['x', text]), 'Tea pot')
  expect([workIn('tea', 'Old tea'), workIn('tea pot', 'Old tea pot')]).toEqual([0, 0])
  expect(workIn('tea', 'Steam')).toBeGreaterThan(0)
})

test('nor are the later rules asked about an item that has already lost', () => {
  const workAfter = best => workOf(ranking('tea', { limit: 1 }, [best]), 'Old tea')
  expect(workAfter('Tea')).toBeLessThan(workAfter('An old tea'))
})

test('after a hit of the best kind, no other kind is looked for', () => {
  const text = 'Old terminals'
  const extraOf = prepare => workOf(prepare(WORD, fuzzy), text) - workOf(prepare(WORD), text)
  expect([highlightQuery, matchesQuery, ranking].map(extraOf)).toEqual([
    0,
    ONE_READING,
    ONE_READING,
  ])
})

test('a search whose own sieve says no is not run', () => {
  // Beginnings, typos and dropped letters each ask a sieve. The plain sieve passes every view.
  const extraOf = run => workOf(run(fuzzy), '0 0') - workOf(run({}), '0 0')
  const inLastField = options => text => ranking(WORD, options)(['Theramination-als', text])
  expect(extraOf(options => highlightQuery(WORD, options))).toBe(3 * ONE_READING)
  expect(extraOf(inLastField)).toBe(3 * ONE_READING)
})

test.each([
  ['matchesQuery', matchesQuery('tea')],
  ['rankByQuery', ranking('tea')],
  ['excerptByQuery', excerptByQuery('tea', 12)],
])('%s stops at the first hit that nothing can beat', (_, run) =>
  expect(workOf(run, 'tea '.repeat(40))).toBe(workOf(run, 'tea '.repeat(20))),
)

test('an excerpt looks for the edges of words only near its hit', () => {
  const workAmong = count =>
    workOf(excerptByQuery('tea', 12), `${'word '.repeat(count)}tea${' word'.repeat(count)}`)
  expect(workAmong(40)).toBe(workAmong(20))
})
