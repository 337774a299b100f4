// Each public function, bundled alone, carries the tables that it uses and no other.
import { readdirSync, readFileSync } from 'node:fs'
import * as ponystring from 'ponystring'
import * as fp from 'ponystring/fp'
import { expect, test } from 'vitest'
import { bundleWithEsbuild } from '../../scripts/build/bundle.mjs'
import { bundleWithRollup } from '../support/rollup.js'

const nfd = 'canonical classRanks'
const nfc = `${nfd} composition`
const everyForm = `${nfc} compatibility`
const lower = 'lowercase casing'
const title = `${lower} uppercase titlecase letterKinds`
const locale = 'classRanks softDotted'
const identifier = 'letterKinds defaultIgnorable'
const key = `${nfd} accentRoles spellings folding softDotted searchRoles`
const width = 'graphemeBreak widths'

const uses = {
  'nfd isNfd equalsCanonical EqCanonical': nfd,
  'nfc isNfc OrdCanonical': nfc,
  'nfkd isNfkd': `${nfd} compatibility`,
  'nfkc isNfkc normalize isNormalized compareNormalized normalizeChunks': everyForm,
  combiningClass: 'classRanks',
  stripAccents: `${nfc} accentRoles`,
  deburr: `${nfc} accentRoles spellings`,
  'graphemes graphemeLength graphemeAt sliceGraphemes reverse padStartGraphemes padEndGraphemes truncate splitToFit':
    'graphemeBreak',
  truncateAtWord: 'graphemeBreak wordBreak alphanumeric',
  stripInvisible: 'shapingTraits',
  'safeFileName safeFileNameWith': 'graphemeBreak shapingTraits',
  hasMixedScripts: 'wordScripts',
  wordSegments: 'wordBreak',
  words: 'wordBreak alphanumeric',
  sentences: 'sentenceBreak',
  lineSegments: 'lineBreak',
  toLowerCase: lower,
  toUpperCase: 'uppercase',
  toLocaleLowerCase: `${lower} classRanks`,
  toLocaleUpperCase: `uppercase casing greekLetters ${locale}`,
  caseFold: 'folding',
  nfkcCaseFold: `${everyForm} folding defaultIgnorable`,
  'equalsIgnoreCase EqCaseless OrdCaseless': `${nfd} folding`,
  lowerFirst: 'lowercase',
  upperFirst: 'uppercase titlecase',
  capitalize: `${lower} uppercase titlecase alphanumeric`,
  capitalizeWith: `${title} ${locale}`,
  toTitleCase: `${title} wordBreak`,
  toTitleCaseWith: `${title} wordBreak ${locale}`,
  identifierWords: identifier,
  'camelCase pascalCase sentenceCase identifierCase': `${title} defaultIgnorable`,
  'kebabCase snakeCase': `${lower} ${identifier}`,
  constantCase: `uppercase ${identifier}`,
  startCase: `uppercase titlecase ${identifier}`,
  'slugify slugifyWith': `${everyForm} accentRoles spellings lowercase slugKinds`,
  'find findAll highlight replaceFound searchKey': `${key} compatibility graphemeBreak`,
  excerptByQuery: `${key} compatibility graphemeBreak punctuation capitals wordBreak alphanumeric`,
  'matchesQuery highlightQuery rankByQuery scoreByQuery': `${key} compatibility graphemeBreak punctuation capitals`,
  'compareNatural OrdNatural': `${nfc} accentRoles spellings folding searchRoles`,
  'editDistance closest': `${nfc} graphemeBreak folding`,
  'displayWidth expandTabs': width,
  'displayWidthWith sliceWidth truncateWidth padStartWidth padEndWidth padWidth': `${width} ambiguous`,
  wrap: `${width} ambiguous lineBreak`,
  'decodeEntities decodeAttributeEntities': 'entities',
}

/** Lite asks the engine for these instead. */
const engineHas = `${everyForm} ${title} ${locale} ${identifier} alphanumeric slugKinds folding searchRoles punctuation capitals`

const expectedFor = name =>
  Object.entries(uses).flatMap(([names, tables]) =>
    names.split(' ').includes(name) ? tables.split(' ').sort() : [],
  )

/** Each table of a version, with its packed text. */
const tablesOf = folder =>
  readdirSync('src', { recursive: true })
    .filter(
      path =>
        /tables.*\.ts$/.test(path) &&
        !path.includes('lite') &&
        (path.includes('unicode18') === (folder === 'unicode18') || path.includes('entities')),
    )
    .map(path => [
      path.match(/(\w+)\.ts$/)[1],
      readFileSync(`src/${path}`, 'utf8').match(/'([^'\\\n]{40,})'/)[1],
    ])

test.each([
  ['esbuild', 'ponystring', bundleWithEsbuild, ponystring],
  ['esbuild', 'ponystring/fp', bundleWithEsbuild, fp],
  ['esbuild', 'ponystring/unicode18', bundleWithEsbuild, ponystring],
  ['esbuild', 'ponystring/lite', bundleWithEsbuild, ponystring],
  ['Rollup', 'ponystring/lite', bundleWithRollup, ponystring],
  ['Rollup', 'ponystring', bundleWithRollup, ponystring],
  ['Rollup', 'ponystring/fp', bundleWithRollup, fp],
])('%s, from %s', async (_, from, bundle, library) => {
  const tables = tablesOf(from.split('/')[1])
  const [actual, expected] = [{}, {}]
  for (const name of Object.keys(library)) {
    const code = await bundle(name, from)
    actual[name] = tables
      .filter(([, packed]) => code.includes(packed))
      .map(([table]) => table)
      .sort()
    const isKept = table =>
      !from.endsWith('lite') || name === 'combiningClass' || !engineHas.split(' ').includes(table)
    expected[name] = expectedFor(name).filter(isKept)
  }
  expect(actual).toEqual(expected)
})
