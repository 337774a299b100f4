import { createContext, runInContext } from 'node:vm'
import * as root from 'ponystring'
import * as rootString from 'ponystring/fp/string'
import * as lite from 'ponystring/lite'
import * as liteString from 'ponystring/lite/fp/string'
import { expect, test } from 'vitest'
import { isBundled } from '../support/edition.js'
import { bareRealm } from '../support/realm.js'
import { liteScript } from '../support/scripts.js'
import { forAll, onBoth, textFrom } from '../support/text.js'
import { outcomesScript, REFUSED } from './refusals.js'

test.skipIf(isBundled)(
  'exports what the root does, and shares what asks the engine nothing',
  () => {
    expect(Object.keys(lite)).toEqual(Object.keys(root))
    expect(Object.keys(liteString)).toEqual(Object.keys(rootString))
    expect(liteString.slugify).toBe(lite.slugify)
    const names = ['trim', 'html', 'nfc', 'slugify']
    expect(names.filter(name => lite[name] === root[name])).toEqual(['trim', 'html'])
  },
)

test('follows the engine on a character that a later Unicode changed', () => {
  expect(onBoth(lite.toUpperCase, 'ɤ')).toBe('ɤ'.toUpperCase())
  expect(root.toUpperCase('ɤ')).toBe('ɤ')
})

test.each(['★', '♪', '☐', '🀀', '🂡'])('keeps %s in an identifier, as the root does', symbol => {
  for (const library of [root, lite])
    expect(onBoth(library.kebabCase, `Lucky${symbol}Star`)).toBe(`lucky-${symbol}-star`)
})

const changed = change => code => runInContext(`${change};${code}`, createContext())

test.each([
  ['a bare realm', bareRealm().run],
  [
    'a normalize that does nothing',
    changed('String.prototype.normalize = String.prototype.toString'),
  ],
  [
    'no \\p{…}',
    changed('RegExp = new Proxy(RegExp, { apply: (make, _, [source]) => make(source) })'),
  ],
])("with %s, each function gives the root's result or the clear error", (_, run) => {
  const outcomes = run(outcomesScript)
  expect(new Set(Object.values(outcomes))).toEqual(new Set(['same', REFUSED]))
  expect(outcomes).toMatchObject({ trim: 'same', slugify: REFUSED, matchesQuery: REFUSED })
})

test('a lone surrogate passes through an engine that replaces it, as Firefox does', () => {
  const likeFirefox = `const native = String.prototype.normalize
    String.prototype.normalize = function (form) { return native.call(this.toWellFormed(), form) }`
  const library = changed(likeFirefox)(`${liteScript}; ponystring`)
  forAll(textFrom([...'eéﬁ\u{1D15F}\u0301\u0323\uFFFD', '\uD800', '\uDC00']), text => {
    for (const name of ['nfc', 'nfkd', 'isNfc'])
      expect(onBoth(library[name], text)).toBe(root[name](text))
  })
})

test('a long run of marks comes out as in the root, wherever it begins', () => {
  const marks = textFrom([...'\u0301\u0316\u0334\u0344\u0345\u0F73\uFF9E\u{1D165}'], 9)
  forAll(textFrom([...'aệ\u{1D15F}ᄀ'], 3), marks, (base, run) => {
    const text = `${base.repeat(170)}${run.repeat(150)}${base}${run}`
    for (const name of ['nfc', 'nfkd']) expect(lite[name](text) === root[name](text)).toBe(true)
  })
})
