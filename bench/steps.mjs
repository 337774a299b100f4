// replaceEach, splitN and identifierCase, beside what people write or install for them.
import { createRequire } from 'node:module'
import * as p from 'ponystring'
import { textOf } from '../test/support/corpus.js'
import { flat, force, measure, ratio, table } from './measure.mjs'

const changeCase = await import(
  createRequire(new URL('../test/', import.meta.url)).resolve('change-case')
)

/** The ratio on a list of texts. Each result is read, so that a rope is paid for. */
const ratioOn = (texts, peer, ours, read = force) => {
  const task = run => () => texts.map(text => read(run(text)))
  return ratio(task(peer), task(ours))
}

/** One RegExp of alternatives, the longest first, with a callback. */
const byRegExp = pairs => {
  const needles = [...pairs.keys()].sort((a, b) => b.length - a.length)
  const regexp = RegExp(needles.map(n => n.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')).join('|'), 'g')
  return text => text.replace(regexp, needle => pairs.get(needle))
}

const distinct = (languages, pattern) => [
  ...new Set(languages.split(' ').flatMap(language => textOf(language).match(pattern))),
]

/** Needles of which the first occur in the text, and the rest come from kindred languages. */
const glossary = (languages, pattern) => ({
  text: textOf(languages.split(' ')[0]),
  needles: distinct(languages, pattern).slice(20),
})

const fields = Array.from({ length: 5000 }, (_, place) => `{{${place.toString(36)}Field}}`)
let line = 0
const KINDS = {
  'English words': glossary(
    'eng fra spa ita deu_1996 nld por_PT swe pol ces fin hun tur ron_2006',
    /\p{L}{4,}/gu,
  ),
  'Russian words': glossary(
    'rus ukr bel bul srp_cyrl mkd kaz kir tat tgk khk oss abk sah',
    /\p{L}{4,}/gu,
  ),
  'Chinese pairs': glossary('cmn_hans cmn_hant jpn yue wuu nan hak gan kor vie_han', /\p{L}{2}/gu),
  Placeholders: {
    text: textOf('eng').replace(/, /g, () => ` ${fields[line++ % 5]} `),
    needles: fields,
  },
  Punctuation: { text: textOf('fra'), needles: [...'’,;.-'] },
}
const COUNTS = [5, 10, 100, 1000, 5000]

const CASES = Object.entries(KINDS).map(([kind, { text, needles }]) => ({
  kind,
  needles,
  short: text
    .match(/[^]{60}/g)
    .slice(0, 100)
    .map(flat),
  long: [flat(text.repeat(Math.ceil(1e5 / text.length)).slice(0, 1e5))],
}))

/** A cell for each count, from pairs of that many needles. */
const cells = (needles, cellOf) =>
  COUNTS.map(count => {
    if (count > needles.length) return ''
    return cellOf(new Map(needles.slice(0, count).map(needle => [needle, `[${needle.length}]`])))
  })

table(
  'replaceEach: the time of one RegExp with a callback over ours, by the number of needles',
  ['Needles, code units', ...COUNTS.map(String)],
  CASES.flatMap(({ kind, needles, short, long }) =>
    [short, long].map(texts => [
      `${kind}, ${texts[0].length}`,
      ...cells(needles, pairs => ratioOn(texts, byRegExp(pairs), p.replaceEach(pairs))),
    ]),
  ),
)

// More needles also find more, so the cost of their number shows only with those that the text lacks.
table(
  'replaceEach: the time with this many absent needles, over the time with ten',
  ['Needles', ...COUNTS.map(String)],
  CASES.flatMap(({ kind, needles, long: [text] }) => {
    const absent = needles.filter(needle => !text.includes(needle))
    const runs = cells(absent, p.replaceEach).filter(Boolean)
    const times = measure(...runs.map(run => () => run(text)))
    const relative = COUNTS.map((_, place) => times[place] / times[COUNTS.indexOf(10)] || '')
    return runs.length > 1 ? [[kind, ...relative]] : []
  }),
)

const logLines = textOf('eng')
  .split('\n')
  .map(message => flat(`09:00 WARN ${message}`))
const splitAndJoin = text => {
  const [time, level, ...rest] = text.split(' ')
  return [time, level, rest.join(' ')]
}
const names = ['s3Bucket', '_row_id', 'a11y-checks', 'XMLHttpRequest', 'Content-Type', 'id'].map(
  flat,
)

table(
  "The peer's time over ours",
  ['Case', 'Ratio'],
  [
    [
      'splitN, against split and join',
      ratioOn(logLines, splitAndJoin, p.splitN(' ', 3), pieces => pieces),
    ],
    ...['camel', 'snake', 'train'].map(style => [
      `identifierCase('${style}'), against change-case`,
      ratioOn(names, changeCase[`${style}Case`], p.identifierCase(style, { joinDigits: true })),
    ]),
  ],
)
