import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import * as ponystring from 'ponystring'
import { expect, test } from 'vitest'
import { brokenLinksOf, guideExamples, pages, runExample } from '../support/examples.js'
import { firstCallOf } from '../support/firstCalls.js'
import { outcome } from '../support/text.js'

test.each(guideExamples('js'))('$page, example %#', ({ source }) => {
  const report = runExample(source)
  expect(report.failures).toEqual([])
  expect(report.checks).toBeGreaterThan(0)
})

test.each(pages)('the links of %s lead somewhere', page => expect(brokenLinksOf(page)).toEqual([]))

test.each([
  ['tour', 'Tuyen ngon'],
  ['table', '│ 中文       │'],
])('the example %s runs', (name, part) =>
  expect(
    execFileSync(process.execPath, [`docs/examples/${name}.mjs`], { encoding: 'utf8' }),
  ).toContain(part),
)

test('the table of common tasks writes each function as the list of functions does', () => {
  const entriesIn = page =>
    readFileSync(page, 'utf8')
      .match(/^\|.*/gm)
      .join()
      .match(/`[^`]*`/g)
  expect(entriesIn('docs/functions.md')).toEqual(
    expect.arrayContaining(entriesIn('docs/getting-started.md')),
  )
})

test('the list of functions has every one, and says which need a first call and which are lazy', () => {
  const rows = readFileSync('docs/functions.md', 'utf8').match(/^\|.*/gm).join()
  const isLazy = name => {
    const run = firstCallOf(name) ? ponystring[name](...firstCallOf(name)) : ponystring[name]
    const result = outcome(() => run(/Chunks/.test(name) ? [] : 'a').length)
    return result === undefined && Symbol.iterator in Object(run(/Chunks/.test(name) ? [] : 'a'))
  }
  const entryOf = name => `\`${name}${firstCallOf(name) ? '(…)' : ''}\`${isLazy(name) ? '†' : ''}`
  expect(rows.match(/`[^`]*`†?/g).sort()).toEqual(Object.keys(ponystring).map(entryOf).sort())
})
