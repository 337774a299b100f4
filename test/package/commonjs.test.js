// The build prints `require`'s code with other syntax, and the other tests run the ES modules.
import { createRequire } from 'node:module'
import { expect, test } from 'vitest'
import { checker } from '../engines/checker.js'
import { docExamples } from '../support/examples.js'

const require = createRequire(import.meta.url)

test.each(['ponystring', 'ponystring/lite', 'ponystring/unicode18'])(
  'the examples hold when %s comes from require',
  path => {
    const library = require(path)
    const report = { checks: 0, failures: [] }
    const examples = docExamples().filter(({ folder }) => folder !== 'fp')
    for (const { code } of examples)
      new Function('check', ...Object.keys(library), `{${code}}`)(
        checker(report),
        ...Object.values(library),
      )
    expect(report.failures).toEqual([])
    expect(report.checks).toBeGreaterThan(examples.length)
  },
)
