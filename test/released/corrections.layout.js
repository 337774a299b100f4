/** An escape that turns on an underline, inverse, a strikethrough, an overline or a background. */
const SHOWN = /(?:\x1B\[|\x9B)(?:[\d:;]*;)?0*(?:[479]|21|53|4[0-8]|10[0-7])(?:[:;][\d:;]*)?m/g

const beginsAtSpace = (text, { stripAnsi }) =>
  [...text.matchAll(SHOWN)].some(({ index }) => /^[^\S\r\n]/.test(stripAnsi(text.slice(index))))

/** A soft hyphen shows as a hyphen only at a break. */
const inkOf = (text, indent = '', { stripAnsi }) =>
  stripAnsi(text)
    .replaceAll(indent, '')
    .replace(/[\s\u00AD-]/g, '')

const differInCaseAlone = (before, after) =>
  before.toUpperCase().normalize('NFD') === after.toUpperCase().normalize('NFD')

const capitalsIn = text => text.match(/[\p{Lu}\p{Lt}]/gu)?.length ?? 0

export const corrections = [
  {
    title: 'Spaces that can be seen',
    functions: ['wrap'],
    example: () => [[5], ['hello\x1B[7m \x1B[27m']],
    applies: (
      { first: [, { trim, breakAt, indent } = {}], last: [text], before, after },
      release,
    ) =>
      !trim &&
      breakAt !== 'anywhere' &&
      beginsAtSpace(text, release) &&
      inkOf(before, indent, release) === inkOf(after, indent, release),
  },
  {
    title: 'A slice up to `NaN`',
    functions: ['sliceWidth'],
    example: () => [[0, NaN], ['abc']],
    applies: ({ first: [start, end, options], last: [text], after }, release) =>
      Number.isNaN(end) && after === release.sliceWidth(start, Infinity, options)(text),
  },
  {
    title: 'Title case',
    functions: ['toTitleCase', 'toTitleCaseWith'],
    example: () => [['J.R.R. TOLKIEN']],
    applies: ({ last: [text], before, after }) =>
      /\p{Lu}\p{M}*\./u.test(text) &&
      differInCaseAlone(before, after) &&
      capitalsIn(after) > capitalsIn(before),
  },
  {
    title: 'Title case',
    functions: ['toTitleCaseWith'],
    example: () => [[{ keepCapitals: true }], ['see https://a.example/foo now']],
    applies: ({ first: [{ keepCapitals } = {}], last: [text], before, after }) =>
      keepCapitals &&
      /:\/\/|mailto:|www\.|\.(?:com|org|net|edu|gov|io|dev)\/|\S@\S+\.\S/i.test(text) &&
      differInCaseAlone(before, after),
  },
]
