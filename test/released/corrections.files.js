// Corrected results of CSV, files and feeds. corrections.js describes the format.
import { template } from '../tag/template.js'

const NEGATIVE_AMOUNT = /^-\d[\d.,'\p{Zs}]*%?$/u
const NEWLY_GUARDED = /^[\0\uFEFF\n]+[-=+@\t\r]|^[\0\uFEFF\n]*[＝＋－＠]/
const AFTER_SEPARATOR = /[,;\t][\0\uFEFF\n]*[-=+@\t\r＝＋－＠]/

const differOnlyIn = (pattern, { before, after }) =>
  typeof after === 'string' && before.replace(pattern, '') === after.replace(pattern, '')

const hasCell = ({ first: [options], last: [cells] }, pattern) =>
  options?.guard !== false && cells.some(cell => typeof cell === 'string' && pattern.test(cell))

export const corrections = [
  {
    title: 'Negative amounts in CSV',
    functions: ['csvLine'],
    example: () => [[], [['-12.50']]],
    applies: difference => hasCell(difference, NEGATIVE_AMOUNT) && differOnlyIn(/'/g, difference),
  },
  {
    title: 'Hidden formulas in CSV',
    functions: ['csvLine'],
    example: () => [[], [['\0=1+1', 'x;=1+1']]],
    applies: difference =>
      [NEWLY_GUARDED, AFTER_SEPARATOR].some(pattern => hasCell(difference, pattern)) &&
      differOnlyIn(/['"]/g, difference),
  },
  {
    title: 'Files that declare their code page',
    functions: ['decodeChunks'],
    example: () => [
      [undefined, { fatal: false }],
      [[Buffer.from('<meta charset=latin1>K\xF6ln', 'latin1')]],
    ],
    applies: ({ first: [encoding, options], before }) =>
      encoding === undefined &&
      options?.fatal === false &&
      options.fallback === undefined &&
      /<(meta|\?xml)[^]*\uFFFD/i.test(before.map(chunk => chunk.right ?? chunk).join('')),
  },
  {
    title: 'Dates in `xml`',
    functions: ['xml'],
    example: () => [[template('<a>', '</a>'), new Date(0)]],
    applies: ({ last }) => last.flat(Infinity).some(value => value instanceof Date),
    // An invalid Date wrote the words "Invalid Date".
    loses: true,
  },
  {
    title: 'A bare `&` in `xml`',
    functions: ['xml'],
    example: () => [[template('<a>Q & A;</a>')]],
    applies: ({ last: [literals], after }) =>
      after.threw === 'TypeError' &&
      literals.some(literal => /&(?!#\d+;|#x[\da-fA-F]+;|[\p{L}_:][\p{L}\d_:.-]*;)/u.test(literal)),
    // No parser read the result.
    loses: true,
  },
]
