// Random texts for the comparison with the last release, and what people might search them for.
import fc from 'fast-check'
import { deburr, toLowerCase } from 'ponystring'
import { languages, textOf } from '../support/corpus.js'
import { textFrom, view } from '../support/text.js'
import { lookup } from './applications.js'

const pieces = list => list.split('|')

/** Each alphabet is small, so that the things which a family of functions looks for meet. */
const ALPHABETS = [
  "Bäcker|Müller|Straße|Öl|Işık|İzmir|ΟΔΟΣ|Łódź|café|O’Brien|it's|Jean-Luc|東京|사과|ǆ|ﬁ|½| | | |, ",
  'useState|HTML|Input|a|of|J.R.R.|e.g.|i|_|-|/|.|1|10|2|(|)|"|“|”|:| | |★|♪|C#',
  'https://a.example/x|ann@a.example|www.a.example|iPhone|the|NASA|U.S.|: | | |. |\n',
  '\x1B[31m|\x1B[39m|\x1B[7m|\x1B[27m|\x1B[44m|\x1B[4m|\x1B[0m|\x1B]8;;x\x07|word|東|-| | | |\t|\n',
  'a|A|e|\u0301|\u0323|\u0308|👩🏽‍🚀|🇩🇪|\u200D|\u200B|\uFE0F|\uD800|\uDC00|\u1100|\u1161|ς|\0|\r|\n|\xA0| ',
  '&amp;|&#x41;|&not|&|;|<|>|\'|"|%41|%C3%A9|%|+|\\n|\\u0041|\\|$1|$&|a|data:|,|=|;base64,',
  `a|é|.|.tar|.gz|.txt|aux|/|:| |${'long name '.repeat(13)}`,
  'A|QQ|ab|61|7|=|==|-|_',
].map(pieces)

const declarations = languages.filter((_, place) => place % 5 === 0).map(textOf)

const passageOf = texts =>
  fc
    .tuple(fc.constantFrom(...texts), fc.nat(), fc.constantFrom(5, 20, 60, 300))
    .map(([text, start, length]) => text.substr(start % text.length, length))

const oftenDecomposed = strings =>
  fc.tuple(strings, fc.nat(2)).map(([text, turn]) => (turn === 2 ? text.normalize('NFD') : text))

const passage = passageOf(declarations)

export const ofApplication = lookup.map(({ text }) => text)

export const string = oftenDecomposed(
  fc.oneof(passage, passage, ofApplication, ...ALPHABETS.map(alphabet => textFrom(alphabet, 8))),
)

/** For each locale that has rules, words that meet them. */
const LOCAL_WORDS = {
  de: 'Bäcker|Jörg|Müller|Straße|Öl|Mueller',
  tr: 'Işık|İzmir|ılık|Diyarbakır',
  lt: 'Į́|Ì|i̇́|Jį',
  el: 'ΟΔΟΣ|άδικος|Μαΐου',
}

/** A text with a locale: any of either, or a few words with their own. */
const localized = fc.oneof(
  { weight: 6, arbitrary: fc.tuple(string, fc.constantFrom(undefined, undefined, 'de', 'en-US')) },
  ...Object.entries(LOCAL_WORDS).map(([locale, words]) =>
    fc.tuple(oftenDecomposed(textFrom([...pieces(words), ' ', ' '], 4)), fc.constant(locale)),
  ),
)

/** A string, or now and then a view of it. */
export const ofEitherKind = strings =>
  fc.tuple(strings, fc.nat(3)).map(([text, turn]) => (turn === 3 ? view(text) : text))

export const text = ofEitherKind(string)

const AS_TYPED = [
  typed => typed,
  toLowerCase,
  typed => toLowerCase(deburr(typed)),
  typed => toLowerCase(typed.normalize('NFD').replaceAll('\u0308', 'e')),
  typed => typed.replaceAll(' ', ''),
  typed => typed.split(' ').reverse().join(' '),
]

/** A part of the text as someone might type it, or else some other text. */
const needleFor = whole =>
  fc.oneof(
    { weight: 1, arbitrary: string },
    {
      weight: 7,
      arbitrary: fc
        .tuple(
          fc.oneof(fc.constant(0), fc.nat(whole.length)),
          fc.constantFrom(1, 2, 3, 4, 6, 9, 14),
          fc.constantFrom(...AS_TYPED),
        )
        .map(([start, length, type]) => type(whole.substr(start, length))),
    },
  )

/** A `text`, a `query` to look for in it, and perhaps a `locale`. */
export const sought = fc.oneof(
  { weight: 1, arbitrary: lookup },
  {
    weight: 3,
    arbitrary: localized.chain(([text, locale]) =>
      needleFor(text).map(query => ({ text, query, locale })),
    ),
  },
)
