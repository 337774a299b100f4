import { readdirSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { gzipSync } from 'node:zlib'
import * as root from 'ponystring'
import { describe, expect, test } from 'vitest'
import { sizeOf } from '../../scripts/build/bundle.mjs'
import { folders } from '../../scripts/build/entries.mjs'
import { importsOf } from '../../scripts/build/modules.mjs'
import { checker } from '../engines/checker.js'
import { docExamples } from '../support/examples.js'

// A page has no use for `literal`, which differs only in its types.
const names = [...new Set([...Object.keys(root), ...folders()])].filter(name => name !== 'literal')

describe.each([
  ['dist/cdn', name => `ponystring/${name}`],
  ['dist/cdn/lite', name => `ponystring/lite/${name}`],
])('%s', (cdn, pathOf) => {
  const codeOf = name => readFileSync(`${cdn}/${name}.js`, 'utf8')
  const load = name => import(resolve(`${cdn}/${name}.js`))

  test('each function and group has a file, which exports what its path does and imports nothing', async () => {
    expect(
      readdirSync(cdn)
        .filter(file => file !== 'lite')
        .sort(),
    ).toEqual(names.map(name => `${name}.js`).sort())
    for (const name of names) {
      const path = await import(`../../dist/esm/entry/${name}.js`)
      expect(Object.keys(await load(name))).toEqual(Object.keys(path))
      expect(importsOf(codeOf(name))).toEqual([])
    }
  })

  test('a function is at most a tenth larger than in a bundle', async () => {
    const tooLarge = []
    for (const name of Object.keys(root).filter(each => !folders().includes(each))) {
      const ratio = gzipSync(codeOf(name), { level: 9 }).length / (await sizeOf(name, pathOf(name)))
      if (ratio > 1.1) tooLarge.push([name, ratio])
    }
    expect(tooLarge).toEqual([])
  })

  test('the examples hold when each function comes from a file of its own', async () => {
    const functions = await Promise.all(
      Object.keys(root).map(async name => (await load(name))[name]),
    )
    const report = { checks: 0, failures: [] }
    const examples = docExamples().filter(({ folder }) => folder !== 'fp')
    for (const { code } of examples)
      new Function('check', ...Object.keys(root), `{${code}}`)(checker(report), ...functions)
    expect(report.failures).toEqual([])
    expect(report.checks).toBeGreaterThan(examples.length)
  })
})

test("a file with Unicode's data carries its notice", () =>
  expect(readFileSync('dist/cdn/nfc.js', 'utf8')).toMatch(/^\/\*!.*Unicode-3\.0/))
