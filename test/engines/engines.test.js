import { runInThisContext } from 'node:vm'
import * as ponystring from 'ponystring'
import * as fp from 'ponystring/fp'
import { getQuickJS } from 'quickjs-emscripten'
import { expect, test } from 'vitest'
import { docExamples } from '../support/examples.js'
import { bareRealm } from '../support/realm.js'
import { libraryScript, scriptOf } from '../support/scripts.js'
import { isQuick } from '../support/text.js'
import { checker } from './checker.js'
import { passed, suiteScript } from './suite.js'

const rest = `${scriptOf('dist/esm/entry/fp.js', 'fp')};${suiteScript};runSuite(ponystring, fp)`

test('Node', () =>
  expect(JSON.parse(runInThisContext(suiteScript)(ponystring, fp))).toEqual(passed))

test('a bare realm', () => {
  const { run } = bareRealm()
  const missing =
    "''.normalize || ''.codePointAt || ''[Symbol.iterator] || globalThis.Intl || globalThis.Buffer || globalThis.TextDecoder"
  expect(run(missing)).toBeUndefined()
  expect(JSON.parse(run(rest))).toEqual(passed)
})

// An interpreter inside WebAssembly is too slow to rerun after each edit.
test.skipIf(isQuick)('QuickJS', async () => {
  const engine = await getQuickJS()
  expect(JSON.parse(engine.evalCode(`${libraryScript};${rest}`))).toEqual(passed)
})

test('every public function has an example that calls it', () => {
  const examples = docExamples()
  const lacks = (name, isFp) =>
    !examples.some(
      example =>
        example.name === name && (example.folder === 'fp') === isFp && example.code.includes(name),
    )
  expect(Object.keys(ponystring).filter(name => lacks(name, false))).toEqual([])
  const own = Object.keys(fp).filter(name => !Object.values(ponystring).includes(fp[name]))
  expect(own.filter(name => lacks(name, true))).toEqual([])
})

test('a wrong result is reported', () => {
  const report = { checks: 0, failures: [] }
  const wrong = [
    [NaN, null],
    [undefined, null],
    [/a/, /b/],
    [Uint8Array.of(1), Uint16Array.of(1)],
  ]
  for (const [actual, expected] of wrong) checker(report)('', () => actual, expected)
  expect(report.failures).toHaveLength(wrong.length)
})
