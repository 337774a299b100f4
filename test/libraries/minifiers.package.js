// A minifier works out a constant expression by its own rules, and can do most in a small bundle.
// So each function is bundled alone, minified, and then run on the examples of its reference.
import { createContext, runInContext } from 'node:vm'
import * as swc from '@swc/core'
import * as esbuild from 'esbuild'
import * as root from 'ponystring'
import * as lite from 'ponystring/lite'
import * as terser from 'terser'
import { describe, expect, test } from 'vitest'
import { checker } from '../engines/checker.js'
import { docExamples } from '../support/examples.js'
import { scriptOf } from '../support/scripts.js'
import { bundleWithRollup } from '../support/rollup.js'

const MINIFIERS = {
  SWC: code => swc.minify(code, { compress: true, mangle: true }),
  Terser: code => terser.minify(code),
  esbuild: code => esbuild.transform(code, { minify: true }),
}

const replacing = (method, by) =>
  `{ const native = String.prototype.${method}; String.prototype.${method} = function () { return ${by} } }`

/**
 * A trial that is worked out to true shows only on an engine that would have failed it. There the
 * minified function must do what the plain one does: refuse, or take its portable path.
 */
const FAULTS = [
  replacing('normalize', 'String(this)'),
  replacing('toLowerCase', "native.call(this).replace(/ς/g, 'σ')"),
  replacing('toLowerCase', 'this.replace(/[A-Z]/g, letter => native.call(letter))'),
  replacing('toUpperCase', 'this.replace(/[a-z]/g, letter => native.call(letter))'),
  // Without the u flag, \p{…} stands for plain letters.
  "RegExp = new Proxy(RegExp, { apply: (make, _, [source, flags = '']) => make(source, flags.replace('u', '')) })",
]

// An example may use other functions too. Those come from the whole library.
const library = scriptOf('dist/ponystring.min.js', 'library')
const [sound, ...faulty] = ['', ...FAULTS].map(fault => {
  const context = createContext({ URL, URLSearchParams, TextDecoder })
  runInContext(`${fault};${library}`, context)
  return context
})

const reportOf = (context, bundle, example) =>
  JSON.parse(
    runInContext(
      `${bundle};{
        const report = { checks: 0, failures: [] }
        const check = (${checker})(report)
        const { ${Object.keys(root)} } = { ...library, ...bundled }
        try { ${example} } catch (error) { report.failures.push(String(error)) }
        JSON.stringify(report)
      }`,
      context,
    ),
  )

// The functions of `literal` are the root's again.
const examples = docExamples().filter(({ folder }) => !['fp', 'literal'].includes(folder))

test('every function has its examples here', () =>
  expect(examples.map(({ name }) => name).sort()).toEqual(Object.keys(root).sort()))

// Where lite has the root's function, the two bundles are the same.
describe.each([
  ['ponystring', examples],
  ['ponystring/lite', examples.filter(({ name }) => lite[name] !== root[name])],
])('from %s', (from, own) => {
  test.each(own)('$name', async ({ name, code: example }) => {
    const plain = await bundleWithRollup(name, from, { format: 'iife', name: 'bundled' })
    const reportsOf = bundle => faulty.map(context => reportOf(context, bundle, example))
    const expected = reportsOf(plain)
    for (const [minifier, minify] of Object.entries(MINIFIERS)) {
      const { code } = await minify(plain)
      expect(code.length).toBeLessThan(plain.length)
      const { checks, failures } = reportOf(sound, code, example)
      expect(failures, minifier).toEqual([])
      expect(checks).toBeGreaterThan(0)
      expect(reportsOf(code), `${minifier}, on faulty engines`).toEqual(expected)
    }
  })
})
