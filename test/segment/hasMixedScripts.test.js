import { readdirSync } from 'node:fs'
import fc from 'fast-check'
import * as root from 'ponystring'
import * as unicode18 from 'ponystring/unicode18'
import { describe, expect, test } from 'vitest'
import { languages, textOf } from '../support/corpus.js'
import { forAll, onBoth, textFrom, thinned } from '../support/text.js'

const RESTRICTIVE = [
  ['Latin', 'Han', 'Hiragana', 'Katakana'],
  ['Latin', 'Han', 'Bopomofo'],
  ['Latin', 'Han', 'Hangul'],
]

const symbolsOf = async (version, ...paths) => {
  const load = path => import(`@unicode/unicode-${version}/${path}/symbols.mjs`)
  return new Set((await Promise.all(paths.map(load))).flatMap(module => module.default))
}

const neutral = await symbolsOf('15.1.0', 'Script_Extensions/Common', 'Script_Extensions/Inherited')

/** The definition, word for word, for assigned characters. */
const referenceFor = async version => {
  const inWords = await symbolsOf(
    version,
    ...['Letter', 'Mark', 'Number'].map(name => `General_Category/${name}`),
  )
  const scripts = readdirSync(`node_modules/@unicode/unicode-${version}/Script_Extensions`).filter(
    name => !/\.|Unknown/.test(name),
  )
  const scriptsOf = new Map()
  for (const script of scripts)
    for (const char of await symbolsOf(version, `Script_Extensions/${script}`))
      scriptsOf.set(char, [...(scriptsOf.get(char) ?? []), script])

  const fitsAny = char => neutral.has(char) || /Common|Inherited/.test(scriptsOf.get(char))
  const isMixed = word => {
    const lists = [...word].filter(char => !fitsAny(char)).map(char => scriptsOf.get(char))
    const covers = set => lists.every(list => list.some(script => set.includes(script)))
    return ![...RESTRICTIVE, ...lists.flat().map(script => [script])].some(covers)
  }
  const wordsOf = text =>
    Array.from(text, char => (inWords.has(char) ? char : ' '))
      .join('')
      .split(' ')

  const kinds = new Map()
  for (const [char, list] of scriptsOf) {
    const kind = [inWords.has(char), fitsAny(char), list].join()
    if (!kinds.has(kind)) kinds.set(kind, [])
    kinds.get(kind).push(char)
  }
  return {
    kinds: [...kinds.values()],
    scriptsOf,
    wordsOf,
    reference: text => wordsOf(text).some(isMixed),
  }
}

describe.each([
  ['15.1.0', root.hasMixedScripts, await referenceFor('15.1.0')],
  ['18.0.0', unicode18.hasMixedScripts, await referenceFor('18.0.0')],
])('with Unicode %s', (_, hasMixedScripts, { kinds, scriptsOf, wordsOf, reference }) => {
  const samples = kinds.map(([char]) => char)
  const disagreements = texts => texts.filter(text => hasMixedScripts(text) !== reference(text))

  test.each([
    ['', false],
    ['\u0430dmin', true],
    ['ok \u03BFk', true],
    ['a1\u0301я', true],
    ['Иван Smith', false],
    ['IT-отдел', false],
    ['R2D2', false],
    ['Tシャツ東京です', false],
    ['K팝韓國', false],
    ['aㄅ注', false],
    ['한シ', true],
    ['漢я', true],
    ['ب٣', false],
    ['a٣', true],
    ['٣ހ', false],
    ['ب٣ހ', true],
    ['ыр\u030Cкн', false],
    ['мʼя', false],
    ['a\uD800я', false],
    ['a\u{50000}', false],
    ['я\u0C0D', false],
    ['a\u{50000}я', true],
  ])('%j: %s', (text, expected) => expect(onBoth(hasMixedScripts, text)).toBe(expected))

  test('agrees with the definition on each pair of kinds of character', () =>
    expect(
      disagreements(thinned(samples).flatMap(first => samples.map(second => first + second))),
    ).toEqual([]))

  test('agrees on every character, beside its own kind and beside other scripts', () => {
    for (const chars of kinds) {
      const contexts = char => [chars[0] + char, `a${char}`, `я${char}`, `a${char}я`]
      const expected = contexts(chars[0]).map(reference).join()
      expect(
        thinned(chars).filter(char => contexts(char).map(hasMixedScripts).join() !== expected),
      ).toEqual([])
    }
  })

  test('agrees on random words of characters that share a script', () => {
    const near = script => samples.filter(char => scriptsOf.get(char).includes(script))
    const alphabets = ['Latin', 'Han', 'Arabic', 'Devanagari'].map(script => [
      ...new Set(near(script).flatMap(char => scriptsOf.get(char).flatMap(near))),
      ...' 1',
    ])
    forAll(fc.oneof(...alphabets.map(alphabet => textFrom(alphabet, 4))), text => {
      expect(onBoth(hasMixedScripts, text)).toBe(reference(text))
    })
  })

  test('in real text, it flags only Adlam words that have a Latin letter', () => {
    const flagged = languages.filter(language => hasMixedScripts(textOf(language)))
    expect(flagged).toEqual(['fuf_adlm'])
    const words = wordsOf(textOf('fuf_adlm'))
    expect(words.filter(hasMixedScripts)).toEqual(
      words.filter(word => /\p{sc=Latin}/u.test(word) && /\p{sc=Adlam}/u.test(word)),
    )
  })
})

test('a letter of Garay fits any script until the data has it', () =>
  expect([root, unicode18].map(library => library.hasMixedScripts('a\u{10D70}'))).toEqual([
    false,
    true,
  ]))

test('an error names the function', () =>
  expect(() => root.hasMixedScripts(null)).toThrow(/^hasMixedScripts: expected a string/))
