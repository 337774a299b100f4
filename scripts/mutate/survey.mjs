// The run without a mutant: how long each test takes, and which mutants it reaches.
import { switchboard } from './library.mjs'
import { openSuite } from './suite.mjs'

/** Runs a step, and gives its time and how often it passed each mutant. */
const observe = async step => {
  switchboard.mutantCoverage ??= { perTest: {} }
  const hits = (switchboard.mutantCoverage.static = {})
  const start = performance.now()
  await step()
  return { ms: performance.now() - start, hits }
}

/** Gives `{ file, ms, hits, tests }`, where the first time and hits are those of loading the file. */
export const survey = async (file, newLibrary) => {
  let suite
  const loading = await observe(async () => (suite = await openSuite(file, newLibrary())))
  const tests = []
  for (const [index, { name, body }] of suite.tests.entries()) {
    let failure
    const run = await observe(async () => {
      try {
        await body()
      } catch (error) {
        failure = `${name}: ${error?.message}`
      }
    })
    tests.push({ index, failure, ...run })
  }
  await suite.close()
  return { file, ...loading, tests }
}

/** The hits of a surveyed file and all its tests. */
export const hitsIn = ({ hits, tests }) => Object.assign({}, hits, ...tests.map(test => test.hits))
