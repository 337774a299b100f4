// The part of vitest's interface that the tests use, so that they can run without its workers.
import { format } from 'node:util'
import { expect } from 'vitest'
import { evaluate } from './loader.mjs'

/** As in vitest, a row is spread only if every row is an array. */
const withEach = define =>
  Object.assign(define, {
    each: rows => (name, body) =>
      rows.forEach((row, index) => {
        const values = rows.every(Array.isArray) ? row : [row]
        define(format('%s (row %d)', name, index + 1), () => body(...values))
      }),
    skipIf: isSkipped => (isSkipped ? withEach(() => {}) : define),
  })

/** Loads a test file on a copy of the library, and gives its tests and a function to clean up. */
export const openSuite = async (file, library) => {
  const tests = []
  const setups = []
  const cleanups = []
  const headings = [file]
  const vitest = {
    expect: Object.assign((...args) => expect(...args), expect, { soft: expect }),
    describe: withEach((name, body) => {
      headings.push(name)
      body()
      headings.pop()
    }),
    test: withEach((name, body) => tests.push({ name: [...headings, name].join(' > '), body })),
    beforeAll: setup => setups.push(setup),
    afterAll: cleanup => cleanups.push(cleanup),
    onTestFinished: cleanup => cleanups.push(cleanup),
  }
  await evaluate(file, { ...library, vitest })
  for (const setup of setups) await setup()
  const close = async () => {
    for (const cleanup of cleanups.reverse()) await cleanup()
  }
  return { tests, close }
}
