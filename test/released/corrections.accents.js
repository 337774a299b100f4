import { isDeepStrictEqual } from 'node:util'
import * as root from 'ponystring'

const hasDots = args => /[\u0307\u0308]/.test(JSON.stringify(args).normalize('NFKD'))

export const corrections = [
  {
    title: 'Two dots in Unicode 18',
    path: 'ponystring/unicode18',
    functions:
      `stripAccents deburr slugify slugifyWith searchKey find findAll highlight replaceFound
      compareNatural closest editDistance matchesQuery highlightQuery scoreByQuery rankByQuery
      excerptByQuery`.split(/\s+/),
    example: () => [['Київ']],
    // A search that ignored the dots found і for ї.
    loses: true,
    applies: ({ path, name, first, last, after }) => {
      if (path !== 'ponystring/unicode18' || !hasDots([first, last])) return false
      const run = first.length > 0 ? root[name](...first) : root[name]
      return isDeepStrictEqual(after, run(...last))
    },
  },
]
