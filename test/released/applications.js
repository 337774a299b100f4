// The texts and files that applications have. Random letters seldom take these shapes.
import fc from 'fast-check'
import { bytes } from './code.js'

const among = list => fc.constantFrom(...list.split('|'))
const digits = count =>
  fc.noBias(fc.nat(10 ** count - 1)).map(number => String(number).padStart(count, '0'))
const upTo = max => fc.integer({ min: 1, max }).map(String)
const padded = numbers => numbers.map(number => number.padStart(2, '0'))
const letters = among('AB|XL|sku|Z|de|RTX|A')
const year = among('1999|2024|24')

/** Each kind of thing has its parts, and the separators that people write between them. */
const THINGS = {
  phoneNumber: [[among('06|+33|+1|030'), digits(2), digits(2), digits(2), digits(2)], '|.|-| '],
  longPhoneNumber: [[among('555|(555)|0800'), digits(3), digits(4)], '|.|-| |/'],
  version: [[among('1|v2|0|18'), upTo(12), among('0|3|10|0-beta.1')], '.|.||_'],
  date: [[padded(upTo(28)), padded(upTo(12)), year], '|/|.|-'],
  isoDate: [[year, padded(upTo(12)), padded(upTo(28))], '|-|/'],
  fileName: [
    [among('d3|Vue|index|README|a|src/app|IMG_0042'), among('js|ts|md|c|tar.gz')],
    '.|.||-',
  ],
  productCode: [[letters, fc.oneof(digits(2), digits(4)), letters], '|-|.|/| |_'],
}

const thing = fc.oneof(
  ...Object.values(THINGS).map(([parts, separators]) =>
    fc.tuple(fc.tuple(...parts), among(separators), among(separators)),
  ),
)

/** A text that has a thing in it, and the thing as someone else might write it. */
const respelled = fc
  .tuple(thing, among('||||Call |Order no. |x'), among('||| (old)|, Berlin'))
  .map(([[parts, written, typed], front, back]) => ({
    text: front + parts.join(written) + back,
    query: parts.join(typed),
    similar: [parts.join(' '), parts.join('-'), parts.join('').slice(0, -1)],
  }))

const name = among(
  'YouTube|Firefox|Saint Petersburg|Mount Everest|Toggle Terminal|Format Document|United Kingdom|' +
    'C# Basics|Chess|Luka|package.json|getElementById|São Paulo|AT&T|Wi-Fi Settings',
)

/** A name, and the first keys of it or of its abbreviation. */
const abbreviated = fc
  .tuple(name, fc.constantFrom(/^/g, /\B[aeiou]/g, /\B[a-z]+/g, /(?<=^.)\w+(?=\w )/g), fc.nat(14))
  .map(([text, dropped, keys]) => ({
    text,
    query: text
      .replace(dropped, '')
      .toLowerCase()
      .slice(0, keys + 1),
  }))

/** A `text` of an application, and a `query` that is typed to find it. A list may have `similar` texts. */
export const lookup = fc.oneof(respelled, respelled, abbreviated)

const DECLARING = [
  label => `<!doctype html><meta charset="${label}"><p>`,
  label => `<meta http-equiv="Content-Type" content="text/html; charset=${label}">`,
  label => `<?xml version="1.0" encoding="${label}"?>\n<rss><title>`,
]
const label = among('ISO-8859-1|windows-1252|latin1|us-ascii|utf-8|windows-1251|shift_jis|koi8-r')

const inUtf8 = among('für Sie|5 €|Café|“Zoë” – naïve|Привет|東京').map(text =>
  Buffer.from(text).toString('latin1'),
)
/** Windows-1252, then Windows-1251 and Shift_JIS. */
const inCodePage = among(
  '\xA9 2024|Caf\xE9|5 \x80|\x93Gr\xF6\xDFe\x94|\xCC\xE8\xF0|\x93\x8C\x8B\x9E',
)

/** A page or feed that declares an encoding, rightly or not. Its parts may be in different ones. */
export const declaringFile = fc
  .tuple(
    fc.constantFrom(...DECLARING),
    label,
    fc.array(fc.oneof(inUtf8, inCodePage, among('News|<br>\n')), { minLength: 1, maxLength: 5 }),
  )
  .map(([declare, encoding, parts]) => bytes(`${declare(encoding)}${parts.join(' ')}\n`))
