// A test runner for Stryker. Its own runner for vitest starts a worker and loads every module for
// each mutant, which takes a second. This one stays in one process, and takes hundredths.
// To Stryker each test file is one test. Its sandbox holds only src/; the tests run in the checkout.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { declareFactoryPlugin, PluginKind } from '@stryker-mutator/api/plugin'
import { DryRunStatus, MutantRunStatus, TestStatus } from '@stryker-mutator/api/test-runner'
import { compileLibrary } from './library.mjs'
import { hitsIn, survey } from './survey.mjs'
import { killerOf } from './trial.mjs'

const reachesAny = ({ hits }) => Object.keys(hits).length > 0

const resultOf = ({ file, ms, tests }) => {
  const failureMessage = tests.find(test => test.failure && reachesAny(test))?.failure
  return {
    id: file,
    name: file,
    timeSpentMs: tests.reduce((sum, test) => sum + test.ms, ms),
    status: failureMessage ? TestStatus.Failed : TestStatus.Success,
    failureMessage,
  }
}

const createRunner = () => {
  const sandbox = process.cwd()
  const { checkout, tests: files } = JSON.parse(process.env.MUTATION)
  // One process makes the survey, and every process reads it.
  const surveyFile = join(sandbox, 'survey.json')
  let surveys, newLibrary

  return {
    capabilities: () => ({ reloadEnvironment: true }),

    async init() {
      process.chdir(checkout)
      // A mutant may reject a promise that no one waits for, once its test has failed.
      process.removeAllListeners('unhandledRejection').on('unhandledRejection', () => {})
      // One failing input is enough, however long it is.
      const fastCheck = import.meta.resolve('fast-check', new URL('../../test/', import.meta.url))
      ;(await import(fastCheck)).configureGlobal({ endOnFailure: true })
    },

    async dryRun() {
      const covered = compileLibrary(sandbox, { coverage: true })
      const found = []
      for (const file of files) found.push(await survey(file, covered))
      writeFileSync(surveyFile, JSON.stringify(found))
      const perTest = Object.fromEntries(found.map(suite => [suite.file, hitsIn(suite)]))
      return {
        status: DryRunStatus.Complete,
        tests: found.map(resultOf),
        mutantCoverage: { static: {}, perTest },
      }
    },

    async mutantRun({ activeMutant, testFilter }) {
      surveys ??= JSON.parse(readFileSync(surveyFile, 'utf8'))
      newLibrary ??= compileLibrary(sandbox, { coverage: false })
      const reaching = surveys.filter(({ file }) => testFilter.includes(file))
      const killer = await killerOf(activeMutant.id, reaching, newLibrary)
      const nrOfTests = reaching.length
      if (!killer) return { status: MutantRunStatus.Survived, nrOfTests }
      const failureMessage = `${killer.name}: ${killer.error?.message}`.slice(0, 300)
      if (killer.error?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') {
        return { status: MutantRunStatus.Timeout, reason: failureMessage }
      }
      const killedBy = [killer.test.suite.file]
      return { status: MutantRunStatus.Killed, killedBy, failureMessage, nrOfTests }
    },
  }
}

export const strykerPlugins = [
  declareFactoryPlugin(PluginKind.TestRunner, 'ponystring', createRunner),
]
