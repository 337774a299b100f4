import { budgets, liteBudgets, sizeOf } from '../scripts/build/bundle.mjs'
import { table } from './measure.mjs'

/** What people import instead: the package, and the name if it is not ours. */
const USUAL = {
  capitalize: ['lodash-es'],
  camelCase: ['lodash-es'],
  kebabCase: ['lodash-es'],
  deburr: ['lodash-es'],
  slugify: ['slugify', 'default'],
  matchesQuery: ['match-sorter', 'matchSorter'],
  rankByQuery: ['match-sorter', 'matchSorter'],
  closest: ['fastest-levenshtein'],
  nfc: ['unorm'],
  displayWidth: ['string-width', 'default'],
  wrap: ['wrap-ansi', 'default'],
  html: ['common-tags', 'safeHtml'],
  decodeEntities: ['he', 'decode'],
}

const rows = []
for (const names of Object.keys({ ...budgets, ...liteBudgets })) {
  const row = [names]
  for (const edition of ['', '/lite', '/unicode18'])
    row.push(await sizeOf(names, `ponystring${edition}`))
  const [from, name = names] = USUAL[names] ?? []
  rows.push([...row, from ? `${from} ${await sizeOf(name, from, import.meta.dirname)}` : ''])
}
table(
  'Bytes, minified and gzipped',
  ['Import', 'Root', 'Lite', 'Unicode 18', 'Usual package'],
  rows,
)
