// Fuzzy search finds more, and loses nothing.
import { findsMoreAfter, findsMoreAmong, marksMore } from '../relations.js'

const where = /fuzzy: true/
/** A fuzzy query that has punctuation. */
const punctuated = /^\w+\((?:toUnits\()?'[^']*[^\P{P}'].*fuzzy: true/u
const DROPPED = 'Fuzzy search drops letters from two letters on'
const UNPUNCTUATED = 'Fuzzy search finds a word without its punctuation'

const squeezed = text => text.replace(/[\W_]/g, '')

/** The best item gives way to a shorter spelling of itself. The others keep their order. */
const putsShorterFirst = (before, [first, ...rest]) => {
  const others = before.filter(item => item !== first)
  return (
    squeezed(first) === squeezed(before[0]) &&
    first.length < before[0].length &&
    rest.every((item, at) => item === others[at])
  )
}

const unmarked = text => [{ text, found: false }]
const marked = text => [{ text, found: true }]

export default [
  {
    title: DROPPED,
    calls: [{ call: "matchesQuery('yu', { fuzzy: true })('YouTube')", before: false, after: true }],
    where,
    relation: (before, after) => !before && after,
  },
  {
    title: DROPPED,
    calls: [
      {
        call: "rankByQuery('ff', { fuzzy: true })(['Firefox', 'Office'])",
        before: ['Office'],
        after: ['Office', 'Firefox'],
      },
    ],
    where,
    relation: findsMoreAfter,
  },
  {
    // One hit of the whole word also tells that the parts stand as they were typed.
    title: UNPUNCTUATED,
    calls: [
      {
        call: "rankByQuery('12/03/2024', { fuzzy: true })(['03.12.2024', '12.03.2024'])",
        before: ['03.12.2024', '12.03.2024'],
        after: ['12.03.2024', '03.12.2024'],
      },
    ],
  },
  {
    title: UNPUNCTUATED,
    calls: [
      {
        call: "scoreByQuery('d3.ts', { fuzzy: true })('d3ts')",
        before: 0,
        after: 0.4583231607878892,
      },
    ],
    where,
    relation: (before, after) => before === 0 && after > 0,
  },
  {
    title: UNPUNCTUATED,
    calls: [
      {
        call: "scoreByQuery('1.9.0', { fuzzy: true })('1_9_0')",
        before: 0.4583015441652,
        after: 0.45832316078303853,
      },
    ],
    where: punctuated,
    relation: (before, after) => after > before,
  },
  {
    title: UNPUNCTUATED,
    calls: [
      {
        call: "rankByQuery('18.12.0', { fuzzy: true })(['18-12-0', '18120'])",
        before: ['18-12-0'],
        after: ['18120', '18-12-0'],
      },
    ],
    where: punctuated,
    relation: findsMoreAmong,
  },
  {
    title: UNPUNCTUATED,
    calls: [
      {
        call: "rankByQuery('555.997.3438', { fuzzy: true })(['555-997-3438', '5559973438'])",
        before: ['555-997-3438', '5559973438'],
        after: ['5559973438', '555-997-3438'],
      },
    ],
    where: punctuated,
    relation: putsShorterFirst,
  },
  {
    title: UNPUNCTUATED,
    calls: [
      {
        call: "highlightQuery('d3.js', { fuzzy: true })('d3js')",
        before: unmarked('d3js'),
        after: marked('d3js'),
      },
    ],
    where,
    relation: marksMore,
  },
  {
    title: UNPUNCTUATED,
    calls: [
      {
        call: "excerptByQuery('d3.js', 6, { fuzzy: true })('Drawn by d3js')",
        before: { excerpt: 'Drawn…', pieces: unmarked('Drawn by d3js') },
        after: { excerpt: '…d3js', pieces: [...unmarked('Drawn by '), ...marked('d3js')] },
      },
    ],
    where,
    relation: (before, after) => marksMore(before.pieces, after.pieces),
  },
]
