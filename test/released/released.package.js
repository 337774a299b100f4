// Programs that were written against each release. The folders beside this file never change.
import { readdirSync, readFileSync } from 'node:fs'
import * as ponystring from 'ponystring'
import * as fp from 'ponystring/fp'
import { describe, expect, test } from 'vitest'
import { checker } from '../engines/checker.js'
import { typeErrorsIn } from '../support/compile.js'
import { runExample, withChecks } from '../support/examples.js'
import { correctedExamples, nowAllowed } from './corrections.js'

const releases = readdirSync('test/released').filter(name => !name.includes('.'))
const read = (release, file) => readFileSync(`test/released/${release}/${file}`, 'utf8')
const examplesOf = release => JSON.parse(read(release, 'examples.json'))

const corrected = source =>
  correctedExamples.reduce(
    (code, { released, today }) =>
      code.replace(released, () => released.replace(/\/\/ (?:=>|throws) .*$/, () => `// ${today}`)),
    source,
  )

describe.each(releases)('%s', release => {
  const { root, fp: ofFp, guides } = examplesOf(release)

  test('the type test compiles', () => {
    const lines = read(release, 'types.fixture.ts').split('\n')
    const released = lines.filter(line => !nowAllowed.includes(line)).join('\n')
    expect(typeErrorsIn({ released })).toEqual([])
  })

  test.each([
    ['the root', root, ponystring],
    ['fp', ofFp, { ...ponystring, ...fp }],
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

  test.each(guides)('example %# of the guides holds', source =>
    expect(runExample(corrected(source)).failures).toEqual([]),
  )
})

test('each correction changes a released example, and says why', () => {
  const sources = releases.flatMap(release => Object.values(examplesOf(release)).flat())
  const isNeeded = ({ released, reason }) =>
    reason && corrected(released) !== released && sources.some(source => source.includes(released))
  expect(correctedExamples.filter(correction => !isNeeded(correction))).toEqual([])
})
