// Answers a question with entries. A question has words that no entry needs to have, so this does
// more than filter a list.
import {
  closest,
  equalsIgnoreCase,
  identifierWords,
  matchesQuery,
  rankByQuery,
} from 'ponystring/lite'

/** Words that say nothing here, if the question has others. */
const SMALL_WORDS = new Set(
  `a an and are be by can check convert do does each every for from get how i if in into is it javascript
  js make my of on or prototype should string strings text that the there this to use using way what when
  where which why with you`.split(/\s+/),
)

/** Words that people type, and the ones that the docs have for them. */
const SYNONYMS = new Map(
  Object.entries({
    color: 'colour',
    comparison: 'compare',
    contain: 'include',
    insensitive: 'ignore',
    newline: 'lines',
  }),
)

/** What a word counts in an entry's title, common tasks, other tasks, other names, summary and text. */
const WEIGHTS = [4, 4, 3, 3, 2, 1]

const headOf = ({ title, tasks, otherNames, summary }) => [
  title,
  ...tasks,
  otherNames.join(', '),
  summary,
]
const fieldsOf = entry => [...headOf(entry), entry.text]

/** The words without the punctuation of a question or a call: `_.trim()?` is `trim`. */
const wordsOf = question => question.match(/[\p{L}\p{M}\p{N}]+(?:[.-]\d+)*/gu) ?? []

/** A name that no entry has is read as its words: `removeAccents` is "remove accents". */
const withNamesSplit = (entries, words) =>
  words.flatMap(word => {
    const isStrange = /[a-z][A-Z]/.test(word) && !entries.flatMap(fieldsOf).some(matchesQuery(word))
    return isStrange ? identifierWords(word) : word
  })

const withoutSmallWords = words => {
  const telling = words.filter(word => !SMALL_WORDS.has(word.toLowerCase()))
  return telling.length > 0 ? telling : words
}

/** Drops the small words only at the start: "convert HTML to text" asks for "HTML to text". */
const withoutOpening = words => words.slice(words.indexOf(withoutSmallWords(words)[0]))

/** Cuts off an English ending, so that "removing" finds "remove", and "wrapped" finds "wrap". */
const stemOf = word =>
  word
    .replace(/(?<=\w{3})(?<!s)s$/i, '')
    .replace(/(?<=\w{3})(?:(?<=([bdgmnpt]))\1)?(?:ing|ed)$|(?<=\w{4})(?:ion|e)$/i, '')

/**
 * The nearest stem that the docs have, with one typo from four letters on, and two from eight. `fuzzy` would
 * also take the word for an abbreviation, and a page of prose spells out nearly any abbreviation.
 */
const corrected = (entries, stem) => {
  const known = new Set(wordsOf(entries.flatMap(fieldsOf).join(' ')))
  const options = {
    max: Math.min(Math.floor(stem.length / 4), 2),
    ignoreCase: true,
    transpose: true,
  }
  return closest(Array.from(known, stemOf), options)(stem) ?? stem
}

/** A word as it is looked for, and its weight in each entry. Only one that no entry has may be a typo. */
const termOf = (entries, word) => {
  const lookFor = text => {
    const matches = matchesQuery(text)
    const weighed = entries.map(entry => [entry, WEIGHTS[fieldsOf(entry).findIndex(matches)]])
    const weights = new Map(weighed.filter(([, weight]) => weight))
    return { text, weights, rarity: Math.log(1 + entries.length / (1 + weights.size)) }
  }
  const exact = lookFor(stemOf(SYNONYMS.get(word.toLowerCase().replace(/s$/, '')) ?? word))
  return exact.weights.size > 0 ? exact : lookFor(corrected(entries, exact.text))
}

/**
 * The entries that the words name, as "title case" does `toTitleCase`, and "left pad" does `padStart`. A
 * function comes before a type. So does another name, unless the type's case was typed: `LIKE` is SQL's.
 */
const named = (entries, words) => {
  const name = words.join('')
  const isNamed = ({ title }) => [name, `to${name}`].some(equalsIgnoreCase(title))
  const stems = words.map(stemOf).join('')
  const isAsked = other =>
    equalsIgnoreCase(name)(other.join('')) || equalsIgnoreCase(stems)(other.map(stemOf).join(''))
  const isKnownAs = ({ otherNames }) => otherNames.map(wordsOf).some(isAsked)
  const namesakes = entries.filter(entry => !entry.isGuide && isNamed(entry))
  const exact = namesakes.find(({ title }) => title === name)
  const main = [exact, ...namesakes].find(entry => entry?.isMain)
  return [main, exact, ...entries.filter(isKnownAs), namesakes[0]].filter(Boolean)
}

/**
 * Puts the entries that have the most of the words first. A rare word counts more, and so does one in
 * a title. What is not main, such as a type, counts half.
 */
const byMostWords = (terms, entries) => {
  const worthOf = entry =>
    terms.reduce((total, { weights, rarity }) => total + (weights.get(entry) ?? 0) * rarity, 0) /
    (entry.isMain ? 1 : 2)
  return entries.filter(worthOf).sort((a, b) => worthOf(b) - worthOf(a))
}

/**
 * Gives the `hits`, and the `query` that highlights them. First comes the function of that name. Then
 * come the entries whose head has every word, as typed or with another ending, and then all that have
 * any of the words.
 */
export const answer = (entries, question) => {
  const typed = wordsOf(question)
  const words = withoutSmallWords(withNamesSplit(entries, typed))
  const terms = words.map(word => termOf(entries, word))
  const stems = terms.map(({ text }) => text).join(' ')
  const query = `${words.join(' ')} ${stems}`
  if (words.length === 0) return { hits: [], query }

  const main = entries.filter(({ isMain }) => isMain)
  const byHead = some => rankByQuery(some, { fields: headOf })(main)
  const hits = [
    named(entries, typed),
    named(entries, withoutOpening(typed)),
    named(entries, words),
    byHead(words.join(' ')),
    byMostWords(terms, byHead(stems)),
    byMostWords(terms, entries),
  ]
  return { hits: [...new Set(hits.flat())], query }
}
