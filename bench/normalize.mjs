import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import * as library from 'ponystring'
import unorm from 'unorm'
import { flat, geometricMean, measure, median, ratio, table } from './measure.mjs'
import { casesOf, ratiosOf, SUMMARY_HEAD, summaryOf } from './normalize/ratios.mjs'
import { isPortable, isVerbose } from './options.mjs'
import { corpus, others } from './texts.mjs'

const cases = casesOf(library, corpus)
const ratios = ratiosOf(cases)
const otherRatios = ratiosOf(casesOf(library, others))
const only = (rows, language) => rows.filter(row => row.language === language)

table("Normalization: the native's time over ours", SUMMARY_HEAD, [
  ...Object.keys(corpus).map(language => summaryOf(language, only(ratios, language))),
  summaryOf('Corpus', ratios),
  summaryOf('Other languages', otherRatios),
])
if (isVerbose) {
  table(
    'Each case, with nanoseconds a unit',
    ['Case', 'Views', 'Strings', 'Native ns', 'View ns', 'String ns'],
    [...ratios, ...otherRatios].map(row => [row.label, row.views, row.strings, ...row.nanoseconds]),
  )
}

const spread = values => [geometricMean(values), Math.min(...values)]
const unormRatio = ({ form, string, ours }) =>
  ratio(
    () => unorm[form.toLowerCase()](string),
    () => ours(string),
  )

table(
  "Other peers' time over ours",
  ['Case', 'Mean', 'Worst'],
  [['unorm, corpus strings', ...spread(cases.map(unormRatio))]],
)

const script = (file, flags, args, input) =>
  JSON.parse(
    execFileSync(
      process.execPath,
      [...flags, fileURLToPath(new URL(`normalize/${file}`, import.meta.url)), ...args],
      { input, encoding: 'utf8' },
    ),
  )

const sized = (text, length) => flat(text.repeat(Math.ceil(length / text.length)).slice(0, length))
const marks = count => flat(`a${'\u0301\u0316'.repeat(count / 2)}`)
const growth = (label, normalize, small, large) => {
  const [short, long] = measure(
    () => normalize(small),
    () => normalize(large),
  )
  const [less, more] = [small, large].map(text => {
    globalThis.gc()
    globalThis.gc()
    const before = process.memoryUsage().arrayBuffers
    normalize(text)
    return process.memoryUsage().arrayBuffers - before
  })
  return [label, short / 1e6, long / 1e6, long / short, less > 0 ? more / less : 'none']
}

if (!isPortable) {
  const sentences = Object.values(corpus).map(text => text.slice(200, 240))
  const inputs = [
    'cafe\u0301',
    sentences[2].normalize('NFD'),
    sentences.join(' ').normalize('NFD') + sentences.join(' '),
  ]
  table(
    'First call in a fresh process, ms, median of 7',
    ['Form', 'One word', 'A Vietnamese phrase', '12 scripts'],
    ['nfc', 'nfd', 'nfkc', 'nfkd'].map(name => [
      name,
      ...inputs.map(input =>
        median(Array.from({ length: 7 }, () => script('firstCall.mjs', [], [name], input))),
      ),
    ]),
  )

  const memory = script('memory.mjs', ['--expose-gc'], [], Object.values(corpus).join('\n'))
  table(
    'Memory kept by all four forms, KB',
    ['After the corpus', 'After every code point'],
    [memory.map(bytes => bytes / 1000)],
  )

  const [nfcText, nfdText] = ['NFC', 'NFD'].map(form => corpus.vie.normalize(form))
  const views = text => [1e6, 1e7].map(length => library.toUnits(sized(text, length)))
  table(
    'Growth at ten times the input',
    ['Case', 'Small, ms', 'Large, ms', 'Time', 'Memory'],
    [
      growth(
        'nfd, 1 and 10 million units, string',
        library.nfd,
        sized(nfcText, 1e6),
        sized(nfcText, 1e7),
      ),
      growth('nfd, the same as views', library.nfd, ...views(nfcText)),
      growth(
        'nfc, 1 and 10 million units, string',
        library.nfc,
        sized(nfdText, 1e6),
        sized(nfdText, 1e7),
      ),
      growth('nfc, the same as views', library.nfc, ...views(nfdText)),
      growth(
        'nfc, 160,000 and 1.6 million disordered marks',
        library.nfc,
        marks(16e4),
        marks(16e5),
      ),
    ],
  )
  const start = performance.now()
  marks(16e4).normalize('NFC')
  console.log(`\nThe native takes ${Math.round(performance.now() - start)} ms on 160,000 marks.`)
}
