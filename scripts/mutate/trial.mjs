// Tries one mutant: the tests likeliest to kill it soon come first, and the first failure ends it.
import { createContext, Script } from 'node:vm'
import { switchboard } from './library.mjs'
import { openSuite } from './suite.mjs'

const QUICK_MS = 20

/**
 * A test may depend on a mutant that it did not reach, through what was made at import or cached by
 * an earlier test. So the quick ones run too, and all run if the mutant was reached at import.
 */
const testsFor = (mutant, surveys) =>
  surveys
    .flatMap(suite => suite.tests.map(test => ({ ...test, suite, reaches: mutant in test.hits })))
    .filter(({ failure }) => !failure)
    .filter(({ reaches, ms, suite }) => reaches || ms < QUICK_MS || mutant in suite.hits)
    .sort((a, b) => b.reaches - a.reaches || a.suite.ms + a.ms - (b.suite.ms + b.ms))

const context = createContext()
const call = new Script('body()')

/** Allows for many times the work of the run without a mutant, and then stops an endless loop. */
const limitHits = hits => Object.assign(switchboard, { hitCount: 0, hitLimit: 100 * hits + 1e6 })
const runWithin = (ms, body) =>
  call.runInContext(Object.assign(context, { body }), { timeout: Math.ceil(20 * ms + 5000) })

/** Runs tests until one fails, and gives that test and its error. */
const firstFailure = async (tests, newLibrary, mutant) => {
  switchboard.activeMutant = mutant
  const opened = new Map()
  try {
    for (const test of tests) {
      const { file, hits } = test.suite
      try {
        limitHits((hits[mutant] ?? 0) + (test.hits[mutant] ?? 0))
        if (!opened.has(file)) opened.set(file, await openSuite(file, newLibrary()))
        await runWithin(test.ms, opened.get(file).tests[test.index].body)
      } catch (error) {
        return { test, error, name: opened.get(file)?.tests[test.index]?.name ?? file }
      }
    }
  } finally {
    for (const suite of opened.values()) await suite.close()
  }
}

const standsAlone = new Map()

/** A test that needs an earlier one fails out of order, and that says nothing of the mutant. */
const passesAlone = async (test, newLibrary) => {
  const key = `${test.suite.file} ${test.index}`
  if (!standsAlone.has(key)) standsAlone.set(key, !(await firstFailure([test], newLibrary)))
  return standsAlone.get(key)
}

/** Gives `{ test, error, name }` for the test that kills a mutant, or `undefined` if it survives. */
export const killerOf = async (mutant, surveys, newLibrary) => {
  let tests = testsFor(mutant, surveys)
  for (;;) {
    const failure = await firstFailure(tests, newLibrary, mutant)
    if (!failure || (await passesAlone(failure.test, newLibrary))) return failure
    tests = tests.slice(tests.indexOf(failure.test) + 1)
  }
}
