import { distance } from 'fastest-levenshtein'
import * as p from 'ponystring'
import { chain, strip } from './chain.mjs'
import { flat, geometricMean, ratio, table } from './measure.mjs'
import { listOf, random, wordsOf } from './names.mjs'
import { corpus } from './texts.mjs'

const loose = { loose: true }

const onLongText = text => {
  // A word from the middle of the text, or a few characters where there are no spaces.
  const word = text.slice(text.length >> 1).match(/\s(\p{L}[\p{L}\p{M}]{3,})/u)[1]
  const needle = p.sliceGraphemes(0, 6)(word)
  const [findAll, stripped] = [p.findAll(needle, loose), strip(needle)]
  return ratio(
    () => chain(stripped, text),
    () => findAll(text),
  )
}
const long = Object.values(corpus).map(text => onLongText(flat(text)))

const filtering = (needle, ...languages) => {
  const names = listOf(wordsOf(...languages), word => `${p.capitalize(word())} ${word()}`)
  const findAll = p.findAll(needle, loose)
  return ratio(
    () => names.filter(name => strip(name).indexOf(needle) >= 0),
    () => names.filter(name => findAll(name).length > 0),
  )
}

/** Names as lists show them. The query has the beginnings of the two words of one of them. */
const querying = (separator, languages, options) => {
  const names = listOf(
    wordsOf(...languages),
    word => p.capitalize(word()) + separator + p.capitalize(word()),
  )
  const typed = names[0].split(separator).map(p.sliceGraphemes(0, 4))
  const stripped = typed.map(strip)
  const hasAll = plain => stripped.every(word => plain.includes(word))
  return ratio(
    () => names.filter(name => hasAll(strip(name))),
    () => names.filter(p.matchesQuery(typed.join(' '), options)),
  )
}

const sorting = (...languages) => {
  const files = listOf(
    wordsOf(...languages),
    word =>
      [
        `IMG_${random(1e4)}.jpg`,
        `${word()} (${random(30)}).pdf`,
        `${p.capitalize(word())}-v${random(3)}.${random(20)}.zip`,
      ][random(3)],
  )
  const { compare } = new Intl.Collator('en', { numeric: true })
  return ratio(
    () => [...files].sort(compare),
    () => [...files].sort(p.compareNatural),
  )
}

const words = wordsOf('eng').map(flat)
const sum = measure => () => words.reduce((total, word, place) => total + measure(word, place), 0)
const toFreedom = p.editDistance('freedoms')
const [first, second] = [flat(corpus.eng.slice(0, 3000)), flat(corpus.eng.slice(3000, 6000))]

table(
  "The peer's time over ours",
  ['Case', 'Ratio'],
  [
    ['findAll with loose, against the usual chain: mean of the corpus', geometricMean(long)],
    ['The worst of them', Math.min(...long)],
    ['Filtering 100,000 English names', filtering('right', 'eng')],
    ['Filtering 100,000 names in four languages', filtering('droit', 'eng', 'fra', 'vie', 'rus')],
    ['matchesQuery with two words, on 100,000 English names', querying(' ', ['eng'])],
    ['The same, with a comma in each name', querying(', ', ['eng'])],
    ['The same in four languages', querying(' ', ['eng', 'fra', 'vie', 'rus'])],
    ['The same in Korean', querying(' ', ['kor'])],
    ['The same in Hindi', querying(' ', ['hin'])],
    [
      'editDistance to one word, against fastest-levenshtein',
      ratio(
        sum(word => distance('freedoms', word)),
        sum(word => toFreedom(word)),
      ),
    ],
    [
      'The same, with a first call for each pair',
      ratio(
        sum((word, place) => distance(words[place >> 1], word)),
        sum((word, place) => p.editDistance(words[place >> 1])(word)),
      ),
    ],
    [
      'The same, on 3,000 units',
      ratio(
        () => distance(first, second),
        () => p.editDistance(first)(second),
      ),
    ],
    ['Sorting 100,000 English file names, against a numeric Intl.Collator', sorting('eng')],
    ['The same in five languages', sorting('eng', 'fra', 'vie', 'rus', 'hin')],
  ],
)
