// On the characters of 15.1, the two versions give the same keys, unless Unicode changed the character.
import * as root from 'ponystring'
import * as later from 'ponystring/unicode18'
import { expect, test } from 'vitest'
import { load, setOf } from '../../scripts/tables/unicode.mjs'

const notCharacters = await setOf(
  ...['Unassigned', 'Private_Use', 'Surrogate'].map(value => `General_Category/${value}`),
)
const codePoints = Array.from({ length: 0x110000 }, (_, codePoint) => codePoint).filter(
  codePoint => !notCharacters.has(codePoint),
)

/** The code points that have a property in only one of the versions. */
const changedIn = async property => {
  const [old, now] = await Promise.all(
    ['15.1.0', '18.0.0'].map(async version => new Set(await load(property, version))),
  )
  return codePoints.filter(codePoint => old.has(codePoint) !== now.has(codePoint))
}

/** Identifier styles keep pictographs, and some symbols no longer count as such. */
const pictographs = await changedIn('Binary_Property/Extended_Pictographic')
/** Some small letters gained a capital, and ʕ lost its case. */
const capitals = await changedIn('Binary_Property/Changes_When_Uppercased')
const smallLetters = await changedIn('Binary_Property/Lowercase')

/** A character alone, in a word, under two accents, and on a Cyrillic, a Hebrew and an Indic letter. */
const sampleOf = codePoint =>
  '_ a_b A_B _\u0301 _\u0308 і_ \u05D1_ क_'.split('_').join(String.fromCodePoint(codePoint))

const blocks = Array.from({ length: Math.ceil(codePoints.length / 64) }, (_, place) =>
  codePoints.slice(64 * place, 64 * (place + 1)),
)

const differencesOf = (name, options) => {
  const [old, now] = [root, later].map(p => (options ? p[name](options) : p[name]))
  const differs = text => old(text) !== now(text)
  return blocks
    .filter(block => differs(block.map(sampleOf).join(' ')))
    .flat()
    .filter(codePoint => differs(sampleOf(codePoint)))
}

const labelsOf = list => list.map(codePoint => codePoint.toString(16))

test.each([
  ...'nfc nfd nfkc nfkd caseFold nfkcCaseFold stripAccents deburr slugify'
    .split(' ')
    .map(name => [name, undefined]),
  ['slugifyWith', { locale: 'de' }],
  ['searchKey', { loose: true }],
  ['searchKey', { ignoreAccents: true }],
  ['searchKey', { ignoreCase: true, compatibility: true }],
])('%s with the options %j gives the same keys', (name, options) =>
  expect(labelsOf(differencesOf(name, options))).toEqual([]),
)

test.each(
  'camelCase pascalCase snakeCase kebabCase constantCase startCase sentenceCase'.split(' '),
)('%s differs only where a pictograph or a case changed', name => {
  const explained = new Set([...pictographs, ...capitals, ...smallLetters])
  const differences = differencesOf(name)
  expect(labelsOf(differences.filter(codePoint => !explained.has(codePoint)))).toEqual([])
  expect(differences).toContain('★'.codePointAt(0))
})
