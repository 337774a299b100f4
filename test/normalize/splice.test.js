// The path that reads a string where it is: short strings, and long ones without a Buffer.
import * as p from 'ponystring'
import { expect, test } from 'vitest'
import { languages, textOf } from '../support/corpus.js'
import { bareRealm } from '../support/realm.js'
import { onBoth } from '../support/text.js'
import { FORMS } from './alphabet.js'

const portable = bareRealm().library
const chars = Array.from({ length: 0x10000 }, (_, unit) => String.fromCharCode(unit))

// The conformance tests hold those of the default version against the database.
test.each(FORMS)('the RegExp of %s passes only yes-starters in Unicode 18 too', async name => {
  const folder = '../../dist/esm/unicode18/normalize/internal'
  const { [name]: form } = await import(`${folder}/forms/${name.toLowerCase()}.js`)
  const { flagsOf } = await import(`${folder}/flags.js`)
  const passed = chars.filter(char => new RegExp(form.commonRun).exec(char)[0] === char)
  expect(passed.length).toBeGreaterThan(200)
  expect(passed.filter(char => !(flagsOf(form, char.charCodeAt(0)) & form.yesStarter))).toEqual([])
})

test('pieces of real text agree with the native, at each size that chooses another path', () => {
  const pieces = languages.flatMap(language =>
    [textOf(language).slice(900, 1500)]
      .flatMap(text => [text, text.normalize('NFD')])
      .flatMap(text => [7, 24, 25, 64, 65, 200, 512, 513].map(size => text.slice(0, size))),
  )
  for (const library of [p, portable]) {
    for (const form of FORMS) {
      const normalize = library.normalize(form)
      expect(pieces.filter(piece => normalize(piece) !== piece.normalize(form))).toEqual([])
    }
  }
})

test('segments that share a slot of the cache keep their own results', () => {
  const segments = [
    ...chars.slice(0xac00, 0xd7a4).flatMap(syllable => [syllable, syllable.normalize('NFD')]),
    ...chars
      .slice(0x300, 0x340)
      .flatMap((first, _, marks) => marks.map(second => `o${first}${second}`)),
  ]
  const differs = segment =>
    FORMS.some(form => p.normalize(form)(segment) !== segment.normalize(form))
  expect([...segments, ...segments].filter(differs)).toEqual([])
})

test('two marks are put in order wherever the quick check changes its stride', () => {
  for (const filler of ['x', '中', 'क्', 'x\u0316']) {
    for (let size = 0; size < 600; size++) {
      const text = `${filler.repeat(600).slice(0, size)}q\u0301\u0316${filler.repeat(20)}`
      expect(portable.nfd(text)).toBe(text.normalize('NFD'))
    }
  }
})

test('a short text has room for the longest expansion', () => {
  for (const count of [512, 513, 912, 1000, 4096]) {
    const text = 'ﷺ'.repeat(count)
    expect(onBoth(p.nfkd, text) === text.normalize('NFKD')).toBe(true)
  }
})
