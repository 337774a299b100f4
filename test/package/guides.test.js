import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import anyAscii from 'any-ascii'
import { parse } from 'csv-parse/sync'
import { convert } from 'html-to-text'
import * as ponystring from 'ponystring'
import * as S from 'ponystring/fp/string'
import sanitizeHtml from 'sanitize-html'
import { expect, test } from 'vitest'
import { brokenLinksOf, guideExamples, pages, runExample } from '../support/examples.js'
import { firstCallOf } from '../support/firstCalls.js'
import { outcome } from '../support/text.js'

const sectionOf = (page, heading) =>
  readFileSync(page, 'utf8').split(`## ${heading}`)[1].split('\n## ')[0]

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
  const entriesIn = text =>
    text
      .match(/^\|.*/gm)
      .join()
      .match(/`[^`]*`/g)
  expect(entriesIn(readFileSync('docs/functions.md', 'utf8'))).toEqual(
    expect.arrayContaining(entriesIn(sectionOf('docs/getting-started.md', 'Common tasks'))),
  )
})

test('what the guide names for the jobs that we do not do does them', async () => {
  const section = sectionOf('docs/getting-started.md', 'What ponystring does not do')
  const rows = [...section.matchAll(/\| `([^`]*)` gives `([^`]*)`/g)]
  const scope = { ...ponystring, anyAscii, convert, parse, sanitizeHtml }
  const valueOf = code =>
    new Function(...Object.keys(scope), `return async () => ${code}`)(...Object.values(scope))()
  expect(rows).toHaveLength(7)
  for (const [, call, result] of rows) expect(await valueOf(call)).toEqual(await valueOf(result))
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

test('the fp-ts guide is right about the order for names', () =>
  expect([S.OrdNatural, S.OrdCaseless].map(({ compare }) => compare('Øyvind', 'Zoe'))).toEqual([
    -1, 1,
  ]))

test('the templates guide is right about where a value can choose the site', () => {
  const { unsafeUrl, url } = ponystring
  const script = (base, value) => url`${unsafeUrl(base)}${value}.min.js`
  expect(script('http://api', '.other')).toBe('http://api.other.min.js')
  expect(() => script('http://api.example', '.other')).toThrow(TypeError)
  expect(url`https://${'my'}shop.github.io`).toBe('https://myshop.github.io')
  expect(() => url`https://${'my'}shop.io`).toThrow(TypeError)
  for (const start of ['jdbc:mysql://', 'blob:https://', 'mailto:ann@'])
    expect(url`${unsafeUrl(start)}a.example${'.net'}`).toBe(`${start}a.example.net`)
})
