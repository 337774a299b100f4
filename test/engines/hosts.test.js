// Hosts and polyfills that get a detail wrong must not change a result.
import { readFileSync } from 'node:fs'
import { createContext, runInContext, runInThisContext } from 'node:vm'
import * as ponystring from 'ponystring'
import * as fp from 'ponystring/fp'
import { expect, test } from 'vitest'
import { bareRealm } from '../support/realm.js'
import { libraryScript } from '../support/scripts.js'
import { hostResults, STREAMED, streamResults } from './hostPaths.js'

const portable = { ...bareRealm().run(`(${hostResults})(ponystring)`) }
const resultsWith = (globals, setUp = '') => ({
  ...runInContext(`${setUp};${libraryScript};(${hostResults})(ponystring)`, createContext(globals)),
})

const decoderThat = change =>
  class extends TextDecoder {
    constructor(label, options) {
      super(label, { ...options, ...change })
    }
  }

test('Node', async () => {
  expect(runInThisContext(`(${hostResults})`)(ponystring)).toEqual(portable)
  expect(await streamResults(ponystring, fp)).toBe(STREAMED)
})

test.each([
  [
    'a TextDecoder that drops the mark, as in GJS',
    { TextDecoder: decoderThat({ ignoreBOM: false }) },
  ],
  ['a TextDecoder that is never fatal', { TextDecoder: decoderThat({ fatal: false }) }],
  ['the classes of another realm, as in jsdom', { TextDecoder, TextEncoder, Buffer }],
])('%s', (_, globals) => expect(resultsWith(globals)).toEqual(portable))

test('the polyfill that React Native apps use', () => {
  const polyfill = readFileSync('test/node_modules/fast-text-encoding/text.min.js', 'utf8')
  expect(resultsWith({}, `var window = globalThis;${polyfill};TextDecoder.name`)).toEqual(portable)
})

test('a sound host is used', () => {
  let calls = 0
  class Counting extends TextDecoder {
    decode = bytes => (calls++, super.decode(bytes))
  }
  resultsWith({ TextDecoder: Counting })
  expect(calls).toBeGreaterThan(100)
})
