import { expect, test } from 'vitest'
import { guideExamples, runExample } from '../support/examples.js'

const { source } = guideExamples('js').find(({ source }) => source.includes('src/index.js'))

test.each([
  ['src/index.js', 'node_modules/x/lib/index.js', 'index/a.js'],
  ['index/a.js', 'node_modules/x/lib/index.js', 'src/index.js'],
])("the guide's recipe for paths puts src/index.js first among %j, %j and %j", (...files) => {
  const recipe = source.replace(/(?<=const files = ).*/, JSON.stringify(files))
  expect(recipe).not.toBe(source)
  expect(runExample(recipe)).toEqual({ checks: 2, failures: [] })
})
