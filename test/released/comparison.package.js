// A call gives today what it gave in the last release, unless a correction explains the difference.
// Set RUNS or SEED to try other calls, and pass `-t NAME` for one function.
import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import * as root from 'ponystring'
import * as fp from 'ponystring/fp'
import * as lite from 'ponystring/lite'
import * as unicode18 from 'ponystring/unicode18'
import { describe, expect, test } from 'vitest'
import { callsOf } from './calls.js'
import { codeOf, nameIn } from './code.js'
import { corrections } from './corrections.js'
import { explains, faultsOf, isLoss } from './judge.js'
import { requireOfRelease } from './lastRelease.js'
import { compareCall, compareCode, observed } from './results.js'
import { templates } from './templates.js'

const ROOT = 'ponystring'
const TODAY = {
  [ROOT]: root,
  'ponystring/lite': lite,
  'ponystring/unicode18': unicode18,
  'ponystring/fp': fp,
}

const loadRelease = requireOfRelease()
const isReleased = path => {
  try {
    return Boolean(loadRelease.resolve(path))
  } catch {
    return false
  }
}

const buildsOf = path =>
  [
    { ...loadRelease(ROOT), ...loadRelease(path) },
    { ...root, ...TODAY[path] },
  ].map(observed)

const USUAL = { seed: 151, runs: 400 }
const CHOSEN = {
  seed: Number(process.env.SEED ?? USUAL.seed),
  runs: Number(process.env.RUNS ?? USUAL.runs),
}

/** These have the most rules, so they get more calls. */
const weightOf = name => (/Query|^find|^wrap|Title|^decode[TC]/.test(name) ? 10 : 1)
const WEIGHT_OF_TEMPLATES = 50

/** The random calls of a function, compared. */
function* comparisonsOf(path, name, { seed, runs }) {
  const builds = buildsOf(path)
  const sources = [[callsOf(name), weightOf(name)]]
  if (path === ROOT && Object.hasOwn(templates, name))
    sources.push([templates[name], WEIGHT_OF_TEMPLATES])
  for (const [arbitrary, weight] of sources)
    for (const call of fc.sample(arbitrary, { seed, numRuns: weight * runs }))
      yield compareCall(builds, name, call)
}

const SHOWN = Number(process.env.SHOWN ?? 5)

/** The shortest differences, as lines that a correction can record. */
const reportOf = (heading, differences) => {
  const lines = differences.map(
    ({ call, before, after }) =>
      `{ call: ${JSON.stringify(call)}, before: ${codeOf(before)}, after: ${codeOf(after)} },`,
  )
  const shortest = [...new Set(lines)].sort((a, b) => a.length - b.length).slice(0, SHOWN)
  return lines.length > 0 ? [`${lines.length} ${heading}:`, ...shortest] : []
}

describe.each(Object.keys(TODAY).filter(isReleased))('%s', path => {
  // What another path shares with the root is compared once.
  const isOwn = ([name, value]) =>
    typeof value === 'function' && (path === ROOT || value !== loadRelease(ROOT)[name])

  test.each(Object.entries(loadRelease(path)).filter(isOwn))('%s', name => {
    const compared = [...comparisonsOf(path, name, CHOSEN)]
    const surprises = compared.filter(
      each => each.differs && !corrections.some(correction => explains(correction, each)),
    )
    const others = surprises.filter(each => !isLoss(each))
    const report = [
      ...reportOf('calls no longer work', surprises.filter(isLoss)),
      ...reportOf('calls differ', others),
    ]
    if (report.length > 0) expect.fail(report.join('\n'))
    const withResult = compared.filter(({ before }) => before?.threw === undefined)
    expect(withResult.length).toBeGreaterThan(CHOSEN.runs / 50)
  })
})

for (const correction of corrections) {
  const { title, calls = [] } = correction
  const names = [...new Set(calls.map(({ call }) => nameIn(call)))]
  const pathOf = name => calls.find(({ call }) => nameIn(call) === name).path ?? ROOT

  describe(`the correction "${title}" of ${names.join(' ')}`, () => {
    test('records calls that differ just so', () => {
      for (const { path = ROOT, ...recorded } of calls)
        expect(compareCode(buildsOf(path), recorded.call)).toEqual({ ...recorded, differs: true })
    })

    // SEED and RUNS do not count here, so that every run gives the same verdict.
    test('is narrow, and is needed', () => {
      const resultsOf = name =>
        Array.from(comparisonsOf(pathOf(name), name, { ...USUAL, runs: 40 }), each => each.before)
      function* differencesOf(name) {
        for (const each of comparisonsOf(pathOf(name), name, USUAL)) if (each.differs) yield each
      }
      expect(faultsOf(correction, { resultsOf, differencesOf })).toEqual([])
    })
  })
}

test('each correction has its step in Upgrading', () => {
  const [, newestSteps] = readFileSync('docs/upgrading.md', 'utf8').split('\n## ')
  const titles = corrections.map(({ title }) => title)
  expect(titles.filter(title => !newestSteps.includes(`**${title}.**`))).toEqual([])
})
