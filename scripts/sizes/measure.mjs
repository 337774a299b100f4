// Weighs each import of the built package, and the packages that people import instead.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { gzippedSizeOf, sizesOf } from '../build/bundle.mjs'
import { exportsOf } from '../build/entries.mjs'

/** Functions that share most of their code, and so weigh little more together than alone. */
const TOGETHER = ['nfc, nfd, nfkc, nfkd', 'findAll, matchesQuery, highlightQuery', 'html, json']

/** What `ponystring/fp/string` shares with `fp-ts/string`. */
const SHARED_NAMES = Object.keys(createRequire(import.meta.url)('fp-ts/string')).join()

/** What people import instead: the package, and the names if they are not ours. */
const PEERS = {
  camelCase: ['lodash-es'],
  capitalize: ['lodash-es'],
  closest: ['fastest-levenshtein'],
  deburr: ['lodash-es'],
  decodeEntities: ['he', 'decode'],
  displayWidth: ['string-width', 'default'],
  html: ['common-tags', 'safeHtml'],
  kebabCase: ['lodash-es'],
  nfc: ['unorm'],
  rankByQuery: ['match-sorter', 'matchSorter'],
  slugify: ['slugify', 'default'],
  wrap: ['wrap-ansi', 'default'],
  'fp-ts/string': ['fp-ts/string', SHARED_NAMES],
}

const namesIn = index =>
  exportsOf(index)
    .filter(({ isType }) => !isType)
    .map(({ name }) => name)
    .sort()

/** Each import that has a record: its `key` there, its `names`, and its `path` in an edition. */
const imports = () => [
  ...[...namesIn('index.js'), ...TOGETHER].map(names => ({ key: names, names, path: '' })),
  ...namesIn('fp/index.js').map(names => ({ key: `fp/${names}`, names, path: '/fp' })),
  { key: 'fp-ts/string', names: SHARED_NAMES, path: '/fp/string' },
]

/** The bytes of each import by its key, and those of the file that holds the whole edition. */
export const measureEdition = async edition => {
  // Unicode 18 has no import paths below its own.
  const all = imports().filter(({ path }) => !path || edition !== 'unicode18')
  const parts = edition === 'root' ? ['ponystring'] : ['ponystring', edition]
  const sizes = await sizesOf(
    all.map(({ names, path }) => ({ names, from: parts.join('/') + path })),
  )
  return {
    ...Object.fromEntries(all.map(({ key }, index) => [key, sizes[index]])),
    'ponystring.min.js': gzippedSizeOf(readFileSync(`dist/${parts.join('.')}.min.js`)),
  }
}

/** The `name` and `bytes` of each peer, by the key of our import. The benchmarks install the peers. */
export const measurePeers = async () => {
  const peers = Object.entries(PEERS).map(([key, [from, names = key]]) => ({ key, from, names }))
  const sizes = await sizesOf(peers, `${process.cwd()}/bench`)
  return Object.fromEntries(
    peers.map(({ key, from }, index) => [key, { name: from, bytes: sizes[index] }]),
  )
}
