// A search box over 20,000 records of three fields, typed a key at a time, with a limit of 20.
// Fuse.js has built its index beforehand.
import { allFakers } from '@faker-js/faker'
import Fuse from 'fuse.js'
import { rankByQuery } from 'ponystring'
import { flat, geometricMean, median, sink, table } from './measure.mjs'

const limit = 20
const fields = ({ name, city, job }) => [name, city, job]

const recordsIn = locale => {
  const faker = allFakers[locale]
  faker.seed(1)
  return Array.from({ length: 20_000 }, () => ({
    name: flat(`${faker.person.firstName()} ${faker.person.lastName()}`),
    city: flat(faker.location.city()),
    job: flat(faker.person.jobTitle()),
  }))
}

/** A name, another with two letters swapped, and a first name with a city. */
const queriesFor = ([first, second, third]) =>
  [
    first.name,
    second.name.replace(/^(.)(.)(.)/, '$1$3$2'),
    `${third.name.split(' ')[0]} ${third.city}`,
  ].map(query => query.toLowerCase().slice(0, 12))

/** Milliseconds a key. A search by Fuse.js is too slow for `measure`'s many rounds. */
const timeOf = (search, keys) => {
  const start = performance.now()
  for (const typed of keys) sink.value = search(typed)
  return (performance.now() - start) / keys.length
}

const rows = ['en', 'de', 'ru', 'ko'].map(locale => {
  const records = recordsIn(locale)
  const keys = queriesFor(records).flatMap(query =>
    Array.from(query, (_, last) => flat(query.slice(0, last + 1))),
  )
  const index = new Fuse(records, { keys: ['name', 'city', 'job'], ignoreDiacritics: true })
  const searches = [
    query => rankByQuery(query, { fields, limit })(records),
    query => rankByQuery(query, { fields, limit, fuzzy: true })(records),
    query => index.search(query, { limit }),
  ]
  const rounds = [0, 1, 2].map(() => searches.map(search => timeOf(search, keys)))
  const [plain, fuzzy, fuse] = searches.map((_, place) => median(rounds.map(times => times[place])))
  return [locale, plain, fuzzy, fuse, fuse / fuzzy]
})

table(
  'Milliseconds a key',
  ['Records', 'Without fuzzy', 'With fuzzy', 'Fuse.js', 'Ratio'],
  [...rows, ['Geometric mean', ...[1, 2, 3, 4].map(at => geometricMean(rows.map(row => row[at])))]],
)
