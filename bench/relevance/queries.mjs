// What someone might type to find an item. The queries are generated, with a fixed seed.
import { random } from '../names.mjs'
import { lists, misspellings } from './lists.mjs'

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
  Beginnings: item => nameOf(item).slice(0, Math.max(3, Math.ceil(0.7 * nameOf(item).length))),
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

const sample = (items, count) => {
  const rest = [...items]
  return items.slice(0, count).map(() => rest.splice(random(rest.length), 1)[0])
}

const words = [...new Set(misspellings.map(([, meant]) => meant))]

/** For each kind, its cases: a `query` for the `wanted` item of a `list`. */
export const cases = {
  ...Object.fromEntries(
    Object.entries(KINDS).map(([kind, queryFor]) => [
      kind,
      lists.flatMap(list => {
        const all = list.map(wanted => ({ list, wanted, query: queryFor(wanted) }))
        const chosen = sample(
          all.filter(({ query }) => query),
          PER_LIST,
        )
        return chosen.map(each => ({ ...each, query: each.query.toLowerCase() }))
      }),
    ]),
  ),
  Misspellings: sample(misspellings, 10 * PER_LIST).map(([query, wanted]) => ({
    list: words,
    wanted,
    query,
  })),
}
