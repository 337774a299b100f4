// Fuzzy search finds more, and loses nothing.
import { findsMoreAfter, marksMore } from '../relations.js'

const where = /fuzzy: true/
const DROPPED = 'Fuzzy search drops letters from two letters on'
const UNPUNCTUATED = 'Fuzzy search finds a word without its punctuation'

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
    relation: (before, after) => after > before,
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
