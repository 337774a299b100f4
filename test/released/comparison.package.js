// A call that gave a result in the last release gives the same one today, unless corrections.js
// names the difference. Set RUNS or SEED to try more calls.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { inspect, isDeepStrictEqual, types } from 'node:util'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { string } from '../support/text.js'
import { callsOf } from './calls.js'
import { corrections } from './corrections.js'
import { buildLastRelease } from './lastRelease.js'
import { templates } from './templates.js'

const loadRelease = buildLastRelease()
const loadToday = createRequire(import.meta.url)

const seed = Number(process.env.SEED ?? 151)
const RUNS = Number(process.env.RUNS ?? 400)
/** These have the most rules, so they get more calls. */
const runsOf = name => (/Query|^find|^wrap|Title|^decode[TC]/.test(name) ? 10 * RUNS : RUNS)

/** A result as plain data. Views stay views, so that a change of kind shows. */
const plain = (library, value) => {
  if (typeof value === 'function') throw new Error('calls.js lacks the first call')
  if (Object(value) !== value || ArrayBuffer.isView(value) || types.isRegExp(value)) return value
  if (value._tag === 'Left') throw value.left
  const tag = value[Symbol.toStringTag]
  if (tag === 'Attributes') return String(library.html`<a ${value}>`)
  if (['Html', 'Json', 'Url', 'Xml'].includes(tag)) return String(value)
  if (Symbol.iterator in value) return Array.from(value, item => plain(library, item))
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(library, item)]))
}

/** The last call is made twice, since a cache that the first one fills may change the second. */
const outcomesOf = (library, name, callIn) => {
  let run = library[name]
  return [0, 1].map(turn => {
    try {
      const call = callIn(library)
      if (turn === 0 && call.length > 1) run = run(...call[0])
      return plain(library, run(...call.at(-1)))
    } catch (error) {
      return error
    }
  })
}

/** Corrections read views as strings, and an error of today's as `{ threw }`. */
const readable = value => {
  if (types.isUint16Array(value)) return string(value)
  if (value instanceof Error) return { threw: value.name }
  if (Array.isArray(value)) return value.map(readable)
  return value?.constructor === Object
    ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, readable(item)]))
    : value
}

/** Makes a call in both builds. `callIn` gives its arguments for each. */
const compare = (path, name, callIn) => {
  const [released, today] = [loadRelease, loadToday].map(load =>
    outcomesOf(load(path), name, callIn),
  )
  const gaveResult = !(released[0] instanceof Error)
  const turn = released.findIndex((result, at) => !isDeepStrictEqual(result, today[at]))
  if (!gaveResult || turn < 0) return { gaveResult }
  const call = callIn(loadToday('ponystring'))
  const [first, last] = [call.length > 1 ? call[0] : [], call.at(-1)]
  const difference = readable({
    path,
    name,
    first,
    last,
    before: released[turn],
    after: today[turn],
  })
  return { gaveResult, difference }
}

/** The worst kind of difference: the call is now refused, or no longer finds what it found. */
const isLoss = ({ name, before, after }) =>
  after?.threw !== undefined ||
  (/about:invalid/.test(after) && !/about:invalid/.test(before)) ||
  (name === 'matchesQuery' && before) ||
  (name === 'rankByQuery' && after.length < before.length)

const explains = ({ functions, applies, loses = false }, difference) =>
  functions.includes(difference.name) &&
  (loses || !isLoss(difference)) &&
  applies(difference, loadRelease(difference.path))

const shortestOf = differences =>
  differences
    .map(difference => inspect(difference, { depth: 5, breakLength: Infinity, compact: true }))
    .sort((a, b) => a.length - b.length)
    .slice(0, 5)

const expectNoSurprise = (path, name, callsIn) => {
  const compared = callsIn.map(callIn => compare(path, name, callIn))
  const surprises = compared
    .flatMap(({ difference }) => difference ?? [])
    .filter(difference => !corrections.some(correction => explains(correction, difference)))
  expect(shortestOf(surprises.filter(isLoss)), 'calls that no longer work').toEqual([])
  expect(shortestOf(surprises), `${surprises.length} calls differ`).toEqual([])
  expect(compared.filter(({ gaveResult }) => gaveResult).length).toBeGreaterThan(RUNS / 50)
}

const has = path => {
  try {
    return loadRelease.resolve(path)
  } catch {
    return false
  }
}

const root = loadRelease('ponystring')
const PATHS = ['ponystring', 'ponystring/lite', 'ponystring/unicode18', 'ponystring/fp'].filter(has)

describe.each(PATHS)('%s', path => {
  // What another path shares with the root is compared once.
  const isOwn = ([name, value]) =>
    typeof value === 'function' && (path === 'ponystring' || value !== root[name])
  const names = Object.entries(loadRelease(path)).filter(isOwn)

  test.each(names)('%s', name => {
    const calls = fc.sample(callsOf(name), { seed, numRuns: runsOf(name) })
    expectNoSurprise(
      path,
      name,
      calls.map(call => () => call),
    )
  })
})

test.each(Object.entries(templates))('templates of %s', (name, arbitrary) => {
  const samples = fc.sample(arbitrary, { seed, numRuns: 50 * RUNS })
  const callIn = sample => library => [[sample.strings, ...sample.valuesIn(library)]]
  expectNoSurprise('ponystring', name, samples.map(callIn))
})

describe.each(corrections)('the correction "$title"', correction => {
  test('explains its example, which differs', () => {
    const { path = 'ponystring', functions, example } = correction
    const { difference } = compare(path, functions[0], example)
    expect(difference && explains(correction, difference)).toBe(true)
  })

  test('has its step in Upgrading', () =>
    expect(readFileSync('docs/upgrading.md', 'utf8')).toContain(`**${correction.title}.**`))
})
