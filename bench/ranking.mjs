// A search box over 100,000 names of three words. Each side gives the whole list, best first.
import UFuzzy from '@leeoniya/ufuzzy'
import { matchSorter, rankings } from 'match-sorter'
import { capitalize, rankByQuery, sliceGraphemes } from 'ponystring'
import { flat, geometricMean, measure, table } from './measure.mjs'
import { listOf, wordsOf } from './names.mjs'
import { ALL_SCRIPTS } from './relevance/searchers.mjs'

const LISTS = {
  English: ['eng'],
  French: ['fra'],
  Russian: ['rus'],
  'English, French, Vietnamese and Russian': ['eng', 'fra', 'vie', 'rus'],
}

const fuzzy = new UFuzzy(ALL_SCRIPTS)

/** By default, uFuzzy does not rank more than 1,000 matches. */
const byFuzzy = (names, query) => {
  const [, { idx }, order] = fuzzy.search(names, query, 0, Infinity)
  return order.map(place => names[idx[place]])
}

const rows = Object.entries(LISTS).flatMap(([title, languages]) => {
  const names = listOf(wordsOf(...languages), word =>
    [0, 1, 2].map(() => capitalize(word())).join(' '),
  )
  const typed = names.find(name => /^\S{4}/.test(name.normalize())).toLowerCase()
  return [1, 4].map(size => {
    const query = flat(sliceGraphemes(0, size)(typed))
    const [ours, ...peers] = measure(
      () => rankByQuery(query)(names),
      () => matchSorter(names, query, { threshold: rankings.CONTAINS }),
      () => byFuzzy(names, query),
    )
    const matches = String(rankByQuery(query)(names).length)
    return [title, query, matches, ours / 1e6, ...peers.map(time => time / ours)]
  })
})

const mean = column => geometricMean(rows.map(row => row[column]))
table(
  'Speed of rankByQuery relative to the peer, where 1 is equal',
  ['Names', 'Query', 'Matches', 'Milliseconds', 'match-sorter', 'uFuzzy'],
  [...rows, ['Geometric mean', '', '', mean(3), mean(4), mean(5)]],
)
