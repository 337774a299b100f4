import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as ponystring from 'ponystring'
import { expect, test } from 'vitest'
import { guideExamples, pages, runExample } from '../support/examples.js'

test.each(guideExamples('js'))('$page, example %#', ({ source }) => {
  const report = runExample(source)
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
