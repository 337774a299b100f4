// Programs that were written against commit ce91e01. The files beside this one never change.
import { readFileSync } from 'node:fs'
import * as ponystring from 'ponystring'
import * as fp from 'ponystring/fp'
import { expect, test } from 'vitest'
import { checker } from '../engines/checker.js'
import { typeErrorsIn } from '../support/compile.js'
import { runExample, withChecks } from '../support/examples.js'

const read = file => readFileSync(new URL(`ce91e01/${file}`, import.meta.url), 'utf8')
const { root, fp: ofFp, guides } = JSON.parse(read('examples.json'))

test('the type test compiles', () =>
  expect(typeErrorsIn({ released: read('types.fixture.ts') })).toEqual([]))

test.each([
  ['the root', root, ponystring],
  ['fp', ofFp, { ...ponystring, ...fp }],
])('the examples of %s hold', (_, sources, scope) => {
  const report = { checks: 0, failures: [] }
  for (const source of sources)
    new Function('check', ...Object.keys(scope), `{${withChecks(source)}}`)(
      checker(report),
      ...Object.values(scope),
    )
  expect(report.failures).toEqual([])
  expect(report.checks).toBeGreaterThanOrEqual(sources.length)
})

test.each(guides)('example %# of the guides holds', source =>
  expect(runExample(source).failures).toEqual([]),
)
