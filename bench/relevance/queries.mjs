// What someone might type to find an item. The queries are generated, with a fixed seed.
import { random } from '../names.mjs'
import { lists, misspellings, titles } from './lists.mjs'

const PER_LIST = 20

const pick = items => items[random(items.length)]
const wordsOf = item => item.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[^\p{Lu}\p{P}\s]+/gu)

/** A path is known by its file's name, or by its folder's if the file is an index. */
const nameOf = item => item.replace(/(\/index)?\.js$/, '').replace(/.*\//, '')

/** A letter is dropped, doubled, replaced by another of the word, or swapped with the next. */
const slipIn = word => {
  const at = random(word.length - 1)
  const [letter, next] = word.slice(at)
  const typed = pick([next, letter + letter + next, pick(word) + next, next + letter])
  return word.slice(0, at) + typed + word.slice(at + 2)
}

/** Each gives a query for an item, or nothing if the item does not lend itself to that kind. */
const KINDS = {
  'Whole items': item => item,
  'First letters': item => nameOf(item).slice(0, Math.max(3, Math.ceil(0.7 * nameOf(item).length))),
  'Two words': item => {
    const words = wordsOf(item.replace(/(\/index)?\.js$/, '')).filter(word => word.length > 2)
    if (words.length < 2) return undefined
    return [0, 1].map(() => words.splice(random(words.length), 1)[0].slice(0, 5)).join(' ')
  },
  'Dropped accents': item => {
    const plain = item
      .normalize('NFD')
      .replace(/(?<=[a-zе]\p{M}*)\p{M}/giu, '')
      .normalize()
    return plain !== item && plain
  },
  Initials: item => {
    // People leave out the small words of a name, such as "of" and "de".
    const words = wordsOf(nameOf(item).replace(/ \p{Ll}{1,3}(?=[ '’])/gu, ''))
    return words.length > 2 && words.map(word => word[0]).join('')
  },
  Slips: item => {
    const long = nameOf(item).match(/\p{L}{5,}/gu)
    const slipped = long && nameOf(item).replace(pick(long), slipIn)
    return slipped !== nameOf(item) && slipped
  },
}

/** The words of an item's name, if it has at least so many. */
const nameWordsOf = (item, fewest) => {
  const words = wordsOf(nameOf(item))
  return words.length >= fewest && words
}

const withoutLaterVowels = word =>
  word
    .normalize('NFD')
    .replace(/(?<=.)[aeiouаеиоуыэюя]\p{M}*/gu, '')
    .normalize()

/** The case of these queries is as given here. The others are in lower case. */
const SHORTHANDS = {
  Beginnings: item => {
    const words = nameWordsOf(item, 2)
    return (
      words &&
      words
        .map(word => word.slice(0, 2 + random(3)))
        .join('')
        .toLowerCase()
    )
  },
  'Dropped letters': item => {
    const words = nameWordsOf(item, 1).map(word => word.toLowerCase())
    const query = words.map(withoutLaterVowels).join('')
    return query.length > 2 && query.length < words.join('').length - 1 && query
  },
  // Initials, or the first letters of an item, as the item spells them.
  'Typed capitals': item => {
    const query = (random(2) && KINDS.Initials(item)) || KINDS['First letters'](item)
    return query !== query.toLowerCase() && query
  },
}

const sample = (items, count) => {
  const rest = [...items]
  return items.slice(0, count).map(() => rest.splice(random(rest.length), 1)[0])
}

const words = [...new Set(misspellings.map(([, meant]) => meant))]

const casesOf = (kinds, asTyped) =>
  Object.fromEntries(
    Object.entries(kinds).map(([kind, queryFor]) => [
      kind,
      lists.flatMap(list => {
        const all = list.map(wanted => ({ list, wanted, query: queryFor(wanted) }))
        const chosen = sample(
          all.filter(({ query }) => query),
          PER_LIST,
        )
        return chosen.map(each => ({ ...each, query: asTyped(each.query) }))
      }),
    ]),
  )

/** For each kind, its cases: a `query` for the `wanted` item of a `list`. */
export const cases = {
  ...casesOf(KINDS, query => query.toLowerCase()),
  Misspellings: sample(misspellings, 10 * PER_LIST).map(([query, wanted]) => ({
    list: words,
    wanted,
    query,
  })),
  ...casesOf(SHORTHANDS, query => query),
}

/** The first three to five letters of a word of some title. */
export const shortQueries = sample(titles, 5 * PER_LIST).map(title =>
  pick(title.match(/[a-z]{3,}/gi))
    .slice(0, 3 + random(3))
    .toLowerCase(),
)
