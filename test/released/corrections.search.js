import { isDeepStrictEqual } from 'node:util'

const QUERIES = ['matchesQuery', 'highlightQuery', 'rankByQuery', 'scoreByQuery', 'excerptByQuery']
const fuzzy = { fuzzy: true }

const isFuzzy = first => first.at(-1)?.fuzzy === true
const wordsOf = query => query.split(/[\p{White_Space}\p{Dash}]/u)
const hasPhrase = query => wordsOf(query).some(word => /^["“-‟]/.test(word))
const hasSpace = last =>
  last.flat(Infinity).some(text => /\p{White_Space}/u.test(text?.normalize('NFKD') ?? ''))

/** A word with punctuation, and with a part that is short or ends in a number sign. */
const hasWeakPart = query =>
  wordsOf(query.normalize('NFKD').replace(/\p{M}/gu, '')).some(word => {
    const parts = word.split(/[\p{P}`´ʹʻʼʽʺˮ ]/u)
    return parts.length > 1 && (word.includes('#') || parts.some(part => /^.{1,2}$/su.test(part)))
  })

export const corrections = [
  {
    title: 'Case and place break ties in a search',
    functions: ['rankByQuery'],
    example: () => [['red'], [['a big red', 'a red big']]],
    // The same items match. Only with a limit may others of them be kept.
    applies: ({ first: [query, options], last: [items], before, after }, release) => {
      const all = release.rankByQuery(query, { ...options, limit: Infinity })(items)
      const isAmongAll = item => all.some(other => isDeepStrictEqual(item, other))
      return after.length === before.length && after.every(isAmongAll)
    },
  },
  {
    title: 'Case and place break ties in a search',
    functions: ['scoreByQuery'],
    example: () => [['red'], ['a big red']],
    applies: ({ before, after }) => before > 0 && after > 0,
  },
  {
    title: 'Fuzzy search finds abbreviations',
    functions: QUERIES,
    example: () => [['togterm', fuzzy], ['Toggle Terminal']],
    applies: ({ name, first, after }) => isFuzzy(first) && (name !== 'scoreByQuery' || after > 0),
  },
  {
    title: 'Fuzzy search no longer finds every c for c#',
    functions: QUERIES,
    example: () => [['c#', fuzzy], ['Basic']],
    loses: true,
    applies: ({ first }) => isFuzzy(first) && hasWeakPart(first[0]),
  },
  {
    title: 'A phrase minds its spaces',
    functions: QUERIES,
    example: () => [['"cat"'], ['music at night']],
    loses: true,
    applies: ({ first: [query], last }) => hasPhrase(query) && hasSpace(last),
  },
  {
    title: 'Punctuation may follow a phrase',
    functions: QUERIES,
    example: () => [['"york". pizza'], ['pizza,York']],
    // What follows the quote was a part of the phrase, and is now words of their own.
    loses: true,
    applies: ({ first: [query] }) => hasPhrase(query) && /.["“-‟]\p{P}/su.test(query),
  },
]
