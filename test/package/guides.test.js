import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as ponystring from 'ponystring'
import { expect, test } from 'vitest'
import { checker } from '../engines/checker.js'
import { withChecks } from '../support/examples.js'

const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter(file => file.endsWith('.md'))
    .map(file => `docs/${file}`),
]
const examples = pages.flatMap(page =>
  [...readFileSync(page, 'utf8').matchAll(/^```js\n([^]*?)^```/gm)].map(([, code]) => [page, code]),
)

test.each(examples)('%s, example %#', (_, code) => {
  const script = `const report = { checks: 0, failures: [] }
    const check = (${checker})(report);
    ${withChecks(code)};
    console.log(JSON.stringify(report))`
  const report = JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', script]))
  expect(report.failures).toEqual([])
  expect(report.checks).toBeGreaterThan(0)
})

test.each(pages)('the links of %s lead somewhere', page => {
  const targets = [...readFileSync(page, 'utf8').matchAll(/\]\(([\w./-]+)[#)]/g)].map(([, path]) =>
    join(page, '..', path),
  )
  expect(targets.filter(path => !existsSync(path))).toEqual([])
})

test('the tour runs', () =>
  expect(
    execFileSync(process.execPath, ['docs/examples/tour.mjs'], { encoding: 'utf8' }),
  ).toContain('Tuyen ngon'))

test('the list of functions has every one', () => {
  const listed = readFileSync('docs/functions.md', 'utf8').match(/(?<=`)\w+(?=`)/g)
  expect(listed.sort()).toEqual(Object.keys(ponystring).sort())
})
