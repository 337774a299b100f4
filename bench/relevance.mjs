// How often the item that a generated query was made from comes first, and in the first five.
// Then the noise: how many results have little to do with a short query.
// With --verbose, it also prints the queries for which ours does not come first.
import { median, table } from './measure.mjs'
import { titles } from './relevance/lists.mjs'
import { cases, shortQueries } from './relevance/queries.mjs'
import { ours, peers } from './relevance/searchers.mjs'

const searchers = { ...ours, ...peers }

/** For each kind, the place of the wanted item in each case. */
const placesBy = prepare => {
  const prepared = new Map()
  return Object.values(cases).map(ofKind =>
    ofKind.map(({ list, query, wanted }) => {
      if (!prepared.has(list)) prepared.set(list, prepare(list))
      const found = prepared.get(list)(query)
      if (process.argv.includes('--verbose') && prepare === ours.fuzzy && found[0] !== wanted)
        console.log(`${query} → ${wanted}, but got ${found.slice(0, 5).join('; ')}`)
      return found.indexOf(wanted)
    }),
  )
}

const columns = Object.values(searchers)
  .map(placesBy)
  .map(byKind => [...byKind, byKind.flat()])

const percent = (places, top) =>
  ((100 * places.filter(place => place >= 0 && place < top).length) / places.length).toFixed(1)

for (const [title, top] of [
  ['first', 1],
  ['in the first five', 5],
]) {
  table(
    `Percent of queries with the wanted item ${title}`,
    ['Kind', 'Queries', ...Object.keys(searchers)],
    [...Object.keys(cases), 'All'].map((kind, row) => [
      kind,
      String(columns[0][row].length),
      ...columns.map(column => percent(column[row], top)),
    ]),
  )
}

/** Whether a title lacks every three letters that follow each other in the query. */
const isNoise = (query, title) =>
  Array.from(query.slice(2), (_, start) => query.slice(start, start + 3)).every(
    letters => !title.toLowerCase().includes(letters),
  )

const noises = Object.values(searchers).map(prepare => {
  const search = prepare(titles)
  return shortQueries.map(query => search(query).filter(title => isNoise(query, title)).length)
})
const mean = counts => counts.reduce((sum, count) => sum + count) / counts.length

table(
  `Results that lack three typed letters in a row, for ${shortQueries.length} queries on ${titles.length} titles`,
  ['', ...Object.keys(searchers)],
  Object.entries({ Median: median, Mean: mean }).map(([name, average]) => [
    name,
    ...noises.map(counts => average(counts).toFixed(0)),
  ]),
)
