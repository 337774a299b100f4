// Each public function, bundled alone, carries the tables that it uses and no other.
import { readdirSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import * as ponystring from 'ponystring'
import * as fp from 'ponystring/fp'
import { rollup } from 'rollup'
import { expect, test } from 'vitest'
import { bundleWithEsbuild } from '../../scripts/bundle.mjs'

const nfd = 'canonical classRanks'
const nfc = `${nfd} composition`
const everyForm = `${nfc} compatibility`
const lower = 'lowercase casing'
const title = `${lower} uppercase titlecase letterKinds`

const uses = {
  'nfd isNfd equalsCanonical EqCanonical': nfd,
  'nfc isNfc OrdCanonical': nfc,
  'nfkd isNfkd': `${nfd} compatibility`,
  'nfkc isNfkc normalize isNormalized compareNormalized normalizeChunks': everyForm,
  combiningClass: 'classRanks',
  stripAccents: `${nfc} accentRoles`,
  'graphemes graphemeLength sliceGraphemes reverse padStartGraphemes padEndGraphemes truncate':
    'graphemeBreak',
  wordSegments: 'wordBreak',
  words: 'wordBreak letterKinds',
  sentences: 'sentenceBreak',
  toLowerCase: lower,
  toUpperCase: 'uppercase',
  toLocaleLowerCase: `${lower} classRanks`,
  toLocaleUpperCase: 'uppercase classRanks softDotted',
  caseFold: 'folding',
  nfkcCaseFold: `${everyForm} folding defaultIgnorable`,
  'equalsIgnoreCase EqCaseless': `${nfd} folding`,
  'capitalize camelCase pascalCase': title,
  toTitleCase: `${title} wordBreak`,
  'kebabCase snakeCase': `${lower} letterKinds`,
  constantCase: 'uppercase letterKinds',
  'find findAll': `${nfd} compatibility accentRoles folding softDotted graphemeBreak`,
  'decodeEntities decodeAttributeEntities': 'entities',
}

const expectedFor = name =>
  Object.entries(uses).flatMap(([names, tables]) =>
    names.split(' ').includes(name) ? tables.split(' ').sort() : [],
  )

/** Each table, with the start of its packed text. */
const tables = readdirSync('src', { recursive: true })
  .filter(path => /tables[\\/]/.test(path))
  .map(path => [
    path.match(/(\w+)\.ts$/)[1],
    readFileSync(`src/${path}`, 'utf8').match(/'([^'\n]{60})/)[1],
  ])

let cache
const bundleWithRollup = async (name, from) => {
  const module = resolve(from === 'ponystring' ? 'dist/esm/index.js' : 'dist/esm/entry/fp.js')
  const entry = {
    resolveId: id => (id === name ? id : null),
    load: id => (id === name ? `export { ${name} } from ${JSON.stringify(module)}` : null),
  }
  // Every module counts as having side effects here, so the code itself has to be free of them.
  const bundle = await rollup({ input: name, plugins: [entry], cache })
  cache = bundle.cache
  return (await bundle.generate({})).output[0].code
}

test.each([
  ['esbuild', 'ponystring', bundleWithEsbuild, ponystring],
  ['esbuild', 'ponystring/fp', bundleWithEsbuild, fp],
  ['Rollup', 'ponystring', bundleWithRollup, ponystring],
  ['Rollup', 'ponystring/fp', bundleWithRollup, fp],
])('%s, from %s', async (_, from, bundle, library) => {
  const [actual, expected] = [{}, {}]
  for (const name of Object.keys(library)) {
    const code = await bundle(name, from)
    actual[name] = tables
      .filter(([, start]) => code.includes(start))
      .map(([table]) => table)
      .sort()
    expected[name] = expectedFor(name)
  }
  expect(actual).toEqual(expected)
})
