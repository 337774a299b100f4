// Programs that were written against the releases. The files in programs/ only grow.
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import * as ponystring from 'ponystring'
import * as fp from 'ponystring/fp'
import { expect, test } from 'vitest'
import { checker } from '../engines/checker.js'
import { typeErrorsIn } from '../support/compile.js'
import { runExample, withChecks } from '../support/examples.js'
import { correctedExamples, nowAllowed } from './corrections.js'
import { LAST_RELEASE } from './lastRelease.js'

const read = file => readFileSync(`test/released/programs/${file}`, 'utf8')
const examples = JSON.parse(read('examples.json'))
const typeLines = read('types.fixture.ts').split('\n')

const corrected = source =>
  correctedExamples.reduce(
    (code, { released, today }) =>
      code.replace(released, () => released.replace(/\/\/ (?:=>|throws) .*$/, () => `// ${today}`)),
    source,
  )

test('the type test compiles', () => {
  const released = typeLines.filter(line => !nowAllowed.includes(line)).join('\n')
  expect(typeErrorsIn({ released })).toEqual([])
})

test.each([
  ['the root', examples.root, ponystring],
  ['fp', examples.fp, { ...ponystring, ...fp }],
])('the examples of %s hold', (_, sources, scope) => {
  const report = { checks: 0, failures: [] }
  for (const source of sources)
    new Function('check', ...Object.keys(scope), `{${withChecks(corrected(source))}}`)(
      checker(report),
      ...Object.values(scope),
    )
  expect(report.failures).toEqual([])
  expect(report.checks).toBeGreaterThanOrEqual(sources.length)
})

test.each(examples.guides)('example %# of the guides holds', source =>
  expect(runExample(corrected(source)).failures).toEqual([]),
)

test('each correction changes a released example, and says why', () => {
  const sources = Object.values(examples).flat()
  const isNeeded = ({ released, reason }) =>
    reason && corrected(released) !== released && sources.some(source => source.includes(released))
  expect(correctedExamples.filter(correction => !isNeeded(correction))).toEqual([])
})

/** The contents of the last release's test files whose path matches. */
const releasedFiles = pattern => {
  const git = (...args) => execFileSync('git', args, { encoding: 'utf8' })
  const paths = git('ls-tree', '-r', '--name-only', LAST_RELEASE, 'test').split('\n')
  return paths
    .filter(path => pattern.test(path))
    .map(path => git('show', `${LAST_RELEASE}:${path}`))
}

test('no example that the last release kept is gone', () => {
  const files = releasedFiles(/^test\/released\/.*examples\.json$/).map(text => JSON.parse(text))
  expect(files.length).toBeGreaterThan(0)
  for (const [kind, sources] of files.flatMap(Object.entries))
    expect(sources.filter(source => !examples[kind].includes(source))).toEqual([])
})

test("no line of the last release's type tests is gone", () => {
  const lines = releasedFiles(/\/types\.fixture\.ts$/).flatMap(text => text.split('\n'))
  const isRemark = line => /^\/\/ (?!@ts-)/.test(line)
  expect(lines.length).toBeGreaterThan(0)
  expect(lines.filter(line => !isRemark(line) && !typeLines.includes(line))).toEqual([])
})
