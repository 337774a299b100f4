// Mutation testing: Stryker makes small changes to the source, and lists those that no test notices.
//
//   npm run mutate -- src/encoding/csv
//   npm run mutate -- src/tag/internal/url/hosts.ts:10-40 test/tag/url.test.js
//
// Without test files, it runs those of the source's group, such as test/tag/*.test.js.
import { existsSync, readdirSync, rmSync, statSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { Stryker } from '@stryker-mutator/core'
import { EDITIONS } from '../build/editions.mjs'
import { bundlerTo, FEW_RUNS } from '../build/quickBundles.mjs'

const OUTPUT = 'build/mutation'

const fail = message => {
  console.error(`mutate: ${message}\nUsage: npm run mutate -- SOURCE… [TEST…]`)
  process.exit(1)
}

const withoutLines = path => path.replace(/:[\d:-]+$/, '')
const filesIn = path => (statSync(withoutLines(path)).isDirectory() ? `${path}/**/*.ts` : path)
const testsOfGroup = source => {
  const folder = join('test', source.split('/')[1] ?? '')
  if (!existsSync(folder)) fail(`there is no ${folder}, so name the test files too`)
  return readdirSync(folder).map(file => join(folder, file))
}
const isTest = path => path.endsWith('.test.js')

const paths = process.argv.slice(2).map(path => relative('.', path))
const sources = paths.filter(path => !isTest(path))
for (const path of paths) if (!existsSync(withoutLines(path))) fail(`there is no ${path}`)
for (const path of sources) if (!path.startsWith('src/')) fail(`${path} is not inside src/`)
if (sources.length === 0) fail('name a file or a folder of src/')
const tests = (paths.some(isTest) ? paths : sources.flatMap(testsOfGroup)).filter(isTest)

// Tests that use another edition or a bare realm get these, which hold no mutant.
rmSync(OUTPUT, { recursive: true, force: true })
const bundler = await bundlerTo(`${OUTPUT}/bundles`)
await bundler.rebuild().catch(() => process.exit(1))
await bundler.dispose()
process.env.BUNDLES = `${OUTPUT}/bundles`
process.env.RUNS ??= FEW_RUNS
process.env.MUTATION = JSON.stringify({ checkout: process.cwd(), tests: [...new Set(tests)] })

const generatedOrVariant = `!**/{tables,${Object.keys(EDITIONS)}}/**`
await new Stryker({
  mutate: [...sources.map(filesIn), generatedOrVariant],
  ignorePatterns: ['/*', '!/src'],
  plugins: [fileURLToPath(new URL('runner.mjs', import.meta.url))],
  testRunner: 'ponystring',
  testRunnerNodeArgs: ['--experimental-import-meta-resolve', '--no-warnings'],
  concurrency: Number(process.env.JOBS ?? availableParallelism()),
  // The runner stops an endless loop by itself. This limit is for a promise that never settles.
  timeoutMS: 60_000,
  logLevel: 'error',
  disableTypeChecks: false,
  symlinkNodeModules: false,
  tempDirName: `${OUTPUT}/sandbox`,
  reporters: ['progress', 'clear-text', 'json'],
  clearTextReporter: { logTests: false, reportTests: false },
  jsonReporter: { fileName: `${OUTPUT}/report.json` },
})
  .runMutationTest()
  .catch(() => process.exit(1))
