// Random calls of every function. A call is a list of argument lists: the first call, if the
// function has one, and then the last.
import fc from 'fast-check'
import { encodeAs } from 'ponystring'
import { cutAt } from '../support/text.js'
import { template } from '../tag/template.js'
import { declaringFile } from './applications.js'
import { Made } from './code.js'
import { ofApplication, ofEitherKind, sought, string, text } from './texts.js'

const { constant, constantFrom: oneOf, tuple: args } = fc
const flag = fc.boolean()
const optional = arbitrary => fc.option(arbitrary, { nil: undefined, freq: 3 })
const options = model => fc.record(model, { requiredKeys: [], noNullPrototype: true })
const list = item => fc.array(item, { maxLength: 6 })

const number = fc.oneof(fc.nat(12), fc.nat(40), oneOf(-3, -1, 1.5, NaN, -Infinity))
const limit = fc.oneof(number, number, constant(Infinity))
const codePoint = fc.oneof(fc.nat(0x400), fc.nat(0xffff), fc.nat(0x110000))
const filler = ofEitherKind(oneOf(' ', '.', '…', 'ab', '東', '👍🏽', ''))
const locale = oneOf('de', 'de', 'tr', 'lt', 'el', 'nl', 'da', 'en-US')
const form = optional(oneOf('NFC', 'NFD', 'NFKC', 'NFKD'))
const regexp = oneOf(/a/, /\w+/g, /(?<vowel>[aeiou])(.)?/gi, /\s*/y, /^.|$/gmu)
const pattern = fc.oneof(regexp, filler)
const unit = oneOf('grapheme', 'codePoint', 'codeUnit', 'byte')
const position = oneOf('end', 'start', 'middle')
const ambiguous = oneOf(1, 2)
const alphabet = oneOf('base64', 'base64url')
const encoding = oneOf('utf-8', 'UTF8', 'utf-16le', 'utf-16be', 'utf-32le', 'ascii', 'latin1')

const encoded = args(string, oneOf('utf-8', 'utf-16le', 'utf-16be', 'utf-32le'), flag).map(
  ([content, name, bom]) => encodeAs(name, { bom })(content),
)
const inCodePage = string.map(content => Uint8Array.from(Buffer.from(content, 'latin1')))
const file = fc.oneof(encoded, inCodePage, declaringFile, fc.uint8Array())
const bytes = fc.oneof(
  file,
  args(file, file).map(([a, b]) => Uint8Array.of(...a, ...b)),
)
const chunks = fc.oneof(
  list(file),
  args(bytes, list(fc.nat())).map(([whole, positions]) => cutAt(whole, positions)),
)
const inBase = name =>
  fc.oneof(
    text,
    bytes.map(data => Buffer.from(data).toString(name)),
  )

const value = fc.oneof(text, number, list(string), oneOf(null, undefined, true, false))
const cell = fc.oneof(value, value, oneOf('=1+1', ' =1+1', 'a; @b', '-12.50', '+49 30 1234'))
const tagged = fc
  .array(args(oneOf('', 'a ', '\n  ', '\n    b\n', '%', '[', ']', ' = '), value), { minLength: 1 })
  .map(parts => {
    const values = parts.slice(1).map(([, each]) => each)
    return [template(...parts.map(([literal]) => literal)), ...values]
  })

const bare = (...last) => args(args(...last))
const curried = (first, last = text) => args(args(...first), args(last))

/** The first argument is looked for in the text. `othersIn` gives the rest for the text's locale. */
const searching = (othersIn = () => []) =>
  sought.chain(({ text, query, locale }) =>
    curried([ofEitherKind(constant(query)), ...othersIn(locale)], ofEitherKind(constant(text))),
  )

const inLocale = (locale, model = {}) => options(model).map(others => ({ ...others, locale }))

const items = fc.oneof(list(string), list(ofApplication))
const ranking = args(sought, items).chain(([lookup, unrelated]) => {
  const { text: wanted, similar = [], locale } = lookup
  const query = constant(lookup.query)
  const others = [...unrelated, ...similar]
  const rows = [wanted, ...others].map((first, at) => [first, others[at + 1]])
  return fc.oneof(
    curried([query, inLocale(locale, { limit, fuzzy: flag })], constant([...others, wanted])),
    curried([query, constant({ locale, fields: row => row })], constant(rows)),
  )
})

const finding = {
  compatibility: flag,
  ignoreAccents: flag,
  ignoreCase: flag,
  loose: flag,
  partial: flag,
  wholeWord: flag,
}
const distance = options({ ignoreCase: flag, max: limit, transpose: flag })
const decoding = options({ fatal: flag, keepBom: flag })
const fallback = options({ fallback: encoding })

const CALLS = {
  'at charAt charCodeAt codePointAt graphemeAt repeat expandTabs splitAt': curried([number]),
  'slice substring sliceCodePoints sliceGraphemes sliceWidth': curried([limit, optional(limit)]),
  'pad padStart padEnd padStartGraphemes padEndGraphemes padWidth padStartWidth padEndWidth':
    curried([number, optional(filler)]),
  surround: curried([filler, optional(filler)]),
  'takeWhile dropWhile takeRightWhile dropRightWhile': curried([
    oneOf(
      char => char < 'm',
      char => char > ' ',
    ),
  ]),
  indent: curried([fc.oneof(number, filler)]),
  truncate: curried([limit, options({ ellipsis: filler, unit, position })]),
  truncateAtWord: curried([limit, options({ ellipsis: filler, unit })]),
  truncateWidth: curried([limit, options({ ellipsis: filler, ambiguous, position })]),
  splitToFit: curried([limit, options({ unit })]),
  displayWidthWith: curried([options({ ambiguous })]),
  wrap: curried([
    limit,
    options({
      breakAt: oneOf('words', 'standard', 'anywhere'),
      breakWords: flag,
      indent: filler,
      tabSize: fc.nat(8),
      trim: flag,
    }),
  ]),

  'equals equalsCanonical equalsIgnoreCase count concat prepend trimChars trimCharsStart trimCharsEnd':
    searching(),
  'stripPrefix stripSuffix ensurePrefix ensureSuffix splitOnce splitOnceLast': searching(),
  'includes startsWith endsWith indexOf lastIndexOf': searching(() => [optional(limit)]),
  'find findAll highlight': searching(locale => [inLocale(locale, finding)]),
  replaceFound: searching(locale => [filler, inLocale(locale, finding)]),
  splitN: searching(() => [limit]),
  replaceEach: curried([list(args(filler, text))]),
  replaceLiteral: searching(() => [text]),
  editDistance: searching(() => [distance]),
  closest: curried([list(text), distance]),
  searchKey: curried([options({ ...finding, locale })]),
  'matchesQuery highlightQuery scoreByQuery': searching(locale => [
    inLocale(locale, { fuzzy: flag }),
  ]),
  excerptByQuery: searching(locale => [limit, inLocale(locale, { ellipsis: filler, fuzzy: flag })]),
  rankByQuery: ranking,
  'compare compareCodePoints compareNatural': bare(text, text),
  compareNormalized: args(args(form), args(text, text)),

  'match matchAll search test': curried([pattern]),
  'replace replaceAll': curried([pattern, text]),
  split: curried([pattern, optional(limit)]),
  'exec matchAt': curried([regexp, number]),
  flags: bare(regexp),
  withFlags: curried([oneOf('', 'g', 'iu', 'q')], regexp),
  supportsFlag: bare(oneOf('', 'g', 'q')),
  join: curried([filler], list(text)),

  'normalize isNormalized': curried([form]),
  normalizeChunks: curried([form], list(string)),
  linesFromChunks: bare(list(string)),
  linesWith: curried([options({ unicodeEnds: flag })]),
  linesFromChunksWith: curried([options({ unicodeEnds: flag })], list(string)),
  'toLocaleLowerCase toLocaleUpperCase': curried([locale]),
  capitalizeWith: curried([options({ locale, keepCapitals: flag })]),
  toTitleCaseWith: curried([
    options({ locale, keepCapitals: flag, minorWords: constant(['a', 'of', 'the']) }),
  ]),
  identifierCase: curried([
    oneOf('camel', 'pascal', 'snake', 'kebab', 'constant', 'train', 'dot'),
    options({ keepCapitals: flag, keepPrefix: flag, joinDigits: flag }),
  ]),
  slugifyWith: curried([options({ locale, maxLength: limit, separator: filler })]),
  safeFileNameWith: curried([options({ maxBytes: fc.nat(255) })]),
  escapeJs: curried([optional(oneOf('es5', 'es6'))]),
  'combiningClass isHighSurrogate isLowSurrogate': bare(codePoint),
  'fromCharCode fromCodePoint': args(list(codePoint)),
  fromCodePoints: bare(list(codePoint)),

  encodeAs: curried([encoding, options({ bom: flag })]),
  decodeAs: curried([encoding, decoding], bytes),
  decodeTextWith: curried([fallback], bytes),
  decodeChunks: fc.oneof(
    curried([optional(encoding), decoding], chunks),
    curried([constant(undefined), fallback], chunks),
  ),
  'decodeText decodeUtf8 detectBom': bare(bytes),
  'toBase32 toBase58 toBase64 toBase64Url toHex': bare(fc.oneof(bytes, text)),
  'fromBase64 textFromBase64': bare(inBase('base64')),
  'fromBase64Url textFromBase64Url': bare(inBase('base64url')),
  toBase64With: curried([options({ alphabet, omitPadding: flag })], fc.oneof(bytes, text)),
  fromBase64With: curried(
    [options({ alphabet, lastChunkHandling: oneOf('loose', 'strict', 'stop-before-partial') })],
    fc.oneof(inBase('base64'), inBase('base64url')),
  ),
  fromHex: bare(inBase('hex')),
  toDataUrl: curried([oneOf('text/plain', 'image/png', 'x')], fc.oneof(bytes, text)),
  fromDataUrl: bare(string.map(content => `data:text/plain,${content}`)),
  convertRadix: curried([fc.nat(37), fc.nat(37)], fc.nat().map(String)),
  csvLine: curried([options({ separator: oneOf(';', '\t'), guard: flag })], list(cell)),

  'codeBlock dedent oneLine passthru raw sqlLike html url sql xml': args(tagged),
  regex: args(args(optional(oneOf('g', 'iu'))), tagged),
  createTag: args(
    args(options({ raw: flag, value: constant(item => JSON.stringify(item)) })),
    tagged,
  ),
  sqlWith: args(args(options({ lists: flag })), tagged),
  sqlJoin: curried([constant(new Made('sql`, `', ({ sql }) => sql`, `))], list(value)),
  'isHtml isUnits json sqlId sqlValue stringOf': bare(value),
  attributes: bare(options({ class: value, href: value, checked: value, style: value })),
}

/** A function that the table lacks takes a text alone. */
export const callsOf = name =>
  Object.entries(CALLS).find(([names]) => names.split(' ').includes(name))?.[1] ?? bare(text)
