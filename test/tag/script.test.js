// The engine's own parser is the judge of where a hole in a script stands.
import { Script } from 'node:vm'
import fc from 'fast-check'
import { html, json } from 'ponystring'
import { expect, test } from 'vitest'
import { forAll, textFrom } from '../support/text.js'
import { fill } from './template.js'

const accepts = source => {
  try {
    return Boolean(fill(html, source, json(1)))
  } catch (error) {
    if (!error.message.startsWith('html: at ')) throw error
    return false
  }
}

const parses = script => {
  try {
    return Boolean(new Script(`class A { #new; async *m() { a: for (;;) { ${script}\n} } }`))
  } catch {
    return false
  }
}

/** Only in code is `@` an error. */
const isInCode = script => !parses(script.replace('§', '@'))

const beforeSlash = [
  ...['1.', '1. in', '1..in', '.5', 'a', 'é', '\\u0061', '"a"', '`a`', '/a/g', 'a[0]', 'f(a)'],
  ...['this.#new', 'a.in', 'a. in', 'a./**/in', 'a?.in', 'a.if(b)', 'a. if (b)', 'of', 'a++', '++'],
  ...['if (a)', 'for await (a of b)', 'for (a of', 'while (f(a))', '1.\nif (a)', 'await (a)'],
  ...['{}', 'x = {}', 'x = function () {}', 'function f() {}', 'x = () => {}\n', 'x = `${{}'],
  ...['return', 'return\u00a0', 'yield', 'await', 'typeof', '[...', '[...typeof', 'x = a +'],
  ...['let b\n', 'a\n', 'break a\n', 'continue\n', 'debugger/*\n*/', 'x = class extends'],
]
const afterSlash = ['2', '"', "'", '`', '/', '/', '/*', '*/', '+', ';', '\n', ')', ']', '}', '[']

test('json is accepted only in code, whatever stands before a slash', () => {
  const tails = [
    ...['2 + "/§"', "2 + '/' + §", '2 + `/§`', '2 /* / § */', '2 + § / 3'],
    ...['"/ + "§" + /"/', '"/ + § + /"/', '§/', '[/*]/ + "*/ §"', '`/ + `§` + /`/'],
  ]
  const scripts = beforeSlash.flatMap(head =>
    tails.flatMap(tail => ['', ']', ') {}', ' {}', '}`'].map(end => `${head} /${tail}${end}`)),
  )
  const valid = scripts.filter(script => parses(script.replace('§', '1')))
  const accepted = valid.filter(script => accepts(`<script>${script}</script>`))
  expect(accepted.filter(script => !isInCode(script))).toEqual([])
  expect([valid.length > 250, accepted.length > 50]).toEqual([true, true])
})

test('nor does a mixture of such pieces mislead it', () => {
  const piece = fc.tuple(fc.constantFrom(...beforeSlash), textFrom(afterSlash, 4))
  forAll(fc.array(piece, { maxLength: 2 }), textFrom(afterSlash, 2), (pieces, end) => {
    const script = `${pieces.map(parts => parts.join(' /')).join('')}§${end}`
    if (parses(script.replace('§', '1')) && accepts(`<script>${script}</script>`))
      expect(isInCode(script), script).toBe(true)
  })
})
