import fc from 'fast-check'
import _ from 'lodash'
import { describe, expect, test } from 'vitest'
import { languages, textOf } from '../../scripts/corpus.mjs'
import { realms } from '../support/realm.js'
import { forAll, onBoth, textFrom, view } from '../support/text.js'

const text = textFrom([
  ..."aIiJjĮįÌÍĨİıΣσΑ' .ßŉǅʰ𐐀𐐨\0\u0307\u0301\u0323\u0345\u{1D165}",
  '\uD801',
  '\uDC00',
])

describe.each(realms)('%s', (_, p) => {
  test.each(['Lower', 'Upper'])('to%sCase agrees with the native', kind => {
    forAll(text, fc.constantFrom('en-US', 'tr', 'AZ-Latn', 'lt', 'trv'), (input, locale) => {
      expect(onBoth(p[`to${kind}Case`], input)).toBe(input[`to${kind}Case`]())
      expect(onBoth(p[`toLocale${kind}Case`](locale), input)).toBe(
        input[`toLocale${kind}Case`](locale),
      )
    })
    // Later versions give ɤ and ƛ capitals.
    const differs = input => onBoth(p[`to${kind}Case`], input) !== input[`to${kind}Case`]()
    const texts = language =>
      [textOf(language).replace(/[ɤƛ]/g, '')].flatMap(real => [real, real.toUpperCase()])
    expect(languages.filter(language => texts(language).some(differs))).toEqual([])
  })
})

const [[, p]] = realms

test('a final sigma is found across any number of apostrophes', () => {
  const quotes = "'".repeat(300_000)
  for (const input of [`Α${quotes}Σ${quotes}`, `ΑΣ${quotes}α`, "Σ'".repeat(300_000)]) {
    expect(onBoth(p.toLowerCase, input) === input.toLowerCase()).toBe(true)
  }
})

test('an unchanged view is returned as is', () => {
  const units = view('中文\0')
  const names = [
    'toLowerCase',
    'toUpperCase',
    'caseFold',
    'nfkcCaseFold',
    'capitalize',
    'toTitleCase',
  ]
  expect(names.filter(name => p[name](units) !== units)).toEqual([])
})

test('a locale must be a well-formed tag', () => {
  for (const locale of ['', 'e', 'en_US', 'en-', 'en--US', 'türk'])
    expect(() => p.toLocaleUpperCase(locale)).toThrow(RangeError)
  expect(() => p.toLocaleLowerCase()).toThrow(TypeError)
  expect(p.toLocaleUpperCase('tr-Latn-TR-u-co-trad-x-a')('i')).toBe('İ')
})

test.each([
  ['capitalize', 'ǉa', 'ǈa'],
  ['capitalize', 'ßΑΣ ﬁX', 'Ssας ﬁx'],
  ['capitalize', 'ΑΣ', 'Ας'],
  ['capitalize', ' "éA', ' "Éa'],
  ['capitalize', 'აბ', 'აბ'],
  ['toTitleCase', "ǆEM o'NEIL x-ray ᾳb 2ND ΟΔΟΣ", "ǅem O'neil X-Ray ᾼb 2nd Οδος"],
  ['caseFold', 'Fußẞς', 'fussssσ'],
  ['nfkcCaseFold', 'E\u200D\u0301Ǆ\uD800', 'édž\uD800'],
  ['snakeCase', 'XMLHttpRequest2 Été', 'xml_http_request_2_été'],
  ['snakeCase', 'E\u0301TE\u0301Fe\u0301e', 'e\u0301te\u0301_fe\u0301e'],
  ['kebabCase', 'ΟΔΟΣΜου, l’été', 'οδος-μου-lété'],
  ['kebabCase', 'हिन्दी भाषा。中文ABC中 👩‍🚀x', 'हिन्दी-भाषा-中文-abc中-👩‍🚀-x'],
  ['camelCase', 'a ǆep 𐐨𐐨 \uD800', 'aǅep𐐀𐐨\uD800'],
])('%s of %s', (name, input, expected) => expect(onBoth(p[name], input)).toBe(expected))

test('equalsIgnoreCase ignores case and normalization, and nothing else', () => {
  forAll(text, input =>
    onBoth(p.equalsIgnoreCase(view(input.normalize('NFD').toLowerCase())), input.normalize('NFC')),
  )
  expect(['É', 'e', 'é '].map(p.equalsIgnoreCase('e\u0301'))).toEqual([true, false, false])
})

test.each([
  ['camelCase', _.camelCase],
  ['pascalCase', input => _.upperFirst(_.camelCase(input))],
  ['kebabCase', _.kebabCase],
  ['snakeCase', _.snakeCase],
  ['constantCase', input => _.snakeCase(input).toUpperCase()],
])('%s agrees with lodash on ASCII', (name, peer) =>
  forAll(
    fc.oneof(fc.string(), textFrom([..."aabAAB0124 _-'$\n", 'st', 'ST', 'nd', 'th', 'TH', 'rd'])),
    input => {
      expect(onBoth(p[name], input)).toBe(peer(input))
    },
  ),
)
