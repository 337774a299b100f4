import { spawnSync } from 'node:child_process'
import { copyFileSync, existsSync, mkdtempSync, readFileSync } from 'node:fs'
import { rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { parse } from 'csv-parse/sync'
import { decodeHTML } from 'entities'
import { SaxesParser } from 'saxes'
import { afterAll, expect, test } from 'vitest'
import { isQuick } from '../support/text.js'
import { encode } from './codePages.js'
import { joined, little, utf8 } from './files.js'

// The example imports csv-parse, so it runs where the tests' packages are in reach.
const cwd = mkdtempSync(join(tmpdir(), 'ponystring-'))
afterAll(() => rmSync(cwd, { recursive: true }))
symlinkSync(resolve('test/node_modules'), join(cwd, 'node_modules'))
copyFileSync('docs/examples/import-members.mjs', join(cwd, 'example.mjs'))

const run = (bytes, fallback, folder) => {
  writeFileSync(join(cwd, 'input.csv'), bytes)
  const args = ['example.mjs', 'input.csv', fallback, folder]
  return spawnSync(process.execPath, args, { cwd, encoding: 'utf8' })
}

/** The title and the description of each item, as a feed reader shows them. */
const itemsOf = feed => {
  const parser = new SaxesParser()
  const items = []
  parser.on('opentag', ({ name }) => (name === 'item' ? items.push([]) : items.at(-1)?.push('')))
  parser.on('text', text => {
    const item = items.at(-1)
    if (item && text !== '\n') item[item.length - 1] = text
  })
  parser.write(feed).close()
  for (const [, description] of items) expect(description).not.toContain('<')
  return items.map(([title, description]) => [title, decodeHTML(description)])
}

let count = 0
const imported = (bytes, fallback) => {
  const folder = `out${count++}`
  expect(run(bytes, fallback, folder)).toMatchObject({ status: 0, stderr: '' })
  const read = name => readFileSync(join(cwd, folder, name), 'utf8')
  const [header, ...rows] = parse(read('members.csv'), { bom: true })
  expect(header).toEqual(['name', 'note'])
  return { rows, items: itemsOf(read('members.xml')) }
}

const CZECH = `\r\nČíslo;Name ;NOTE\r\n1; Jiří\xA0 Dvo\xADřák ;"1,5 Kč\r\n""<b>žluť</b>"" ]]> &amp;"\r\n;;\r\n  \r\n2;=1+1;\n`
const NOTE = '1,5 Kč\r\n"<b>žluť</b>" ]]> &amp;'

test.each([
  ['in the code page', encode('windows-1250', CZECH)],
  ['in UTF-8', utf8(CZECH.replace('Jiří', name => name.normalize('NFD')))],
  ['in UTF-16, with tabs', little(`\uFEFF${CZECH.replace(/(?<!&amp);/g, '\t')}`)],
])("a Czech file %s keeps its users' text as text", (_, bytes) =>
  expect(imported(bytes, 'windows-1250')).toEqual({
    rows: [
      ['Jiří Dvořák', NOTE],
      ["'=1+1", ''],
    ],
    items: [
      ['Jiří Dvořák', NOTE],
      ['=1+1', ''],
    ],
  }),
)

test('a long Japanese file is read in many chunks', () => {
  // The second byte of 表 is a backslash, and that of ポ a bar.
  const rows = Array.from({ length: isQuick ? 2000 : 20_000 }, (_, place) => [
    `山田 ${place}`,
    '表ポ'.repeat(10),
  ])
  const text = [['name', 'note'], ...rows].join('\r\n')
  expect(imported(encode('shift_jis', text), 'shift_jis')).toEqual({ rows, items: rows })
})

const LONG_ROW = `Jo,${'hi '.repeat(100)}\n`

test.each([
  [
    'mixed encodings',
    joined(utf8('name,note\nJiří,\n'), encode('windows-1250', 'Zoë,\n')),
    /mixed/,
  ],
  [
    'a late code page',
    joined(utf8(`name,note\nJiří,\n${LONG_ROW.repeat(1200)}`), encode('windows-1250', 'Zoë,\n')),
    /mixed/,
  ],
  ['no header', utf8('Members of 2024\nname,note\n'), /first row must have one column "name"/],
  ['a row with a cell too many', utf8('name,note\nDoe, Jo,hi\n'), /line 2/],
  ['nothing', utf8(''), /empty/],
])('a file with %s is refused, and leaves no output', (_, bytes, message) => {
  expect(run(bytes, 'windows-1250', 'refused')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(message),
  })
  expect(existsSync(join(cwd, 'refused'))).toBe(false)
})

test('a folder that exists is left alone', () => {
  expect(run(utf8('name,note\n'), 'windows-1250', '.').stderr).toContain('already exists')
  expect(existsSync(join(cwd, 'input.csv'))).toBe(true)
})
