import { isDeepStrictEqual } from 'node:util'

const QUERIES = ['matchesQuery', 'highlightQuery', 'rankByQuery', 'excerptByQuery']

/** A double quote that begins a word, and what follows it up to a quote that ends one. */
const PHRASE =
  /(?<![^\p{White_Space}\p{Dash}])["“-‟].*?(?:["“-‟][,;]*(?![^\p{White_Space}\p{Dash}])|$)/gsu
const phrasesOf = query => query.match(PHRASE) ?? []
const hasTwoWords = phrase => /[^\p{White_Space}\p{Dash}][\p{White_Space}\p{Dash}]+./su.test(phrase)

const textsOf = last => last.flat(Infinity).filter(text => typeof text === 'string')
const localeOf = first => first.at(-1)?.locale ?? ''

/** Whether a word's hits differ in whether they begin a word or a hump, or run across a space. */
const hasHitsOfTwoKinds = ({ find, highlightQuery }, query, text, locale) =>
  query.split(/[\p{White_Space}\p{Dash}]/u).some(word => {
    const [piecesOf, findAlone] = [highlightQuery(word, { locale }), find('☃', { wholeWord: true })]
    const kinds = text.split('').flatMap((_, start) => {
      // The shortest slice that has a hit, since a highlight hides one that runs across a space.
      const hit = Array.from(
        { length: 4 * word.length },
        (_, last) => piecesOf(text.slice(start, start + last + 1))[0],
      ).find(({ found }) => found)
      if (!hit) return []
      const isInside = !findAlone(`${text.slice(0, start)}☃`)
      return [isInside, isInside && /^\p{Lu}/u.test(hit.text), /\s/.test(hit.text)].join()
    })
    return new Set(kinds).size > 1
  })

export const corrections = [
  {
    title: 'Search results come in a better order',
    functions: ['rankByQuery'],
    example: () => [['110'], [['1.10', '110']]],
    // The same items match. Only with a limit may others of them be kept.
    applies: ({ first: [query, options], last: [items], before, after }, release) => {
      const all = release.rankByQuery(query, { ...options, limit: Infinity })(items)
      const isAmongAll = item => all.some(other => isDeepStrictEqual(item, other))
      return after.length === before.length && after.every(isAmongAll)
    },
  },
  {
    title: 'Search results come in a better order',
    functions: ['excerptByQuery'],
    example: () => [['art', 8], ['We start early in the art room']],
    applies: ({ first, last: [text] }, release) =>
      hasHitsOfTwoKinds(release, first[0], text, first[2]?.locale),
  },
  {
    title: 'Double quotes make a phrase',
    functions: QUERIES,
    example: () => [['"trade"'], ['Board of Trade']],
    applies: ({ first: [query] }) => phrasesOf(query).length > 0,
  },
  {
    title: 'Double quotes make a phrase',
    functions: QUERIES,
    example: () => [['"board of trade"'], ['"Board games" of "free trade"']],
    // The text must have had the quote itself, and the words of the phrase apart.
    loses: true,
    applies: ({ first: [query], last }, release) =>
      phrasesOf(query).some(hasTwoWords) && textsOf(last).some(release.matchesQuery('"')),
  },
  {
    title: 'German and Turkish searches find decomposed letters',
    functions: ['matchesQuery', 'rankByQuery'],
    // The first call teaches the cache each character, and the second call failed.
    example: () => [['baecker', { locale: 'de' }], ['a\u0308 a Ba\u0308cker']],
    applies: ({ first, last }) =>
      /^de/i.test(localeOf(first)) && textsOf(last).some(text => text.includes('\u0308')),
  },
  {
    title: 'German and Turkish searches find decomposed letters',
    functions: ['find', 'findAll', 'highlight', 'replaceFound'],
    example: () => [['Î\u0323', { ignoreCase: true, locale: 'tr' }], ['\u1ECA\u0302']],
    applies: ({ first, last: [text] }) =>
      /^(tr|az)/i.test(localeOf(first)) && /I\p{M}/u.test(text.normalize('NFKD')),
  },
]
