// Writes docs/reference/, and the sizes in the README and the guides. With --check, it fails instead
// if any of them is out of date.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { readRecord } from '../sizes/record.mjs'
import { withFigures } from './figures.mjs'
import { reference } from './reference/pages.mjs'

const read = path => (existsSync(path) ? readFileSync(path, 'utf8') : undefined)
const pagesIn = folder =>
  readdirSync(folder)
    .filter(file => file.endsWith('.md'))
    .map(file => `${folder}/${file}`)

/** What each page should hold. A page that should not exist holds `undefined`. */
const wanted = new Map(pagesIn('docs/reference').map(page => [page, undefined]))
for (const [file, text] of reference) wanted.set(`docs/reference/${file}`, text)

const record = readRecord()
for (const page of ['README.md', ...pagesIn('docs')])
  wanted.set(page, await withFigures(record, page, read(page)))

for (const [page, text] of wanted) {
  if (text === read(page)) continue
  if (process.argv.includes('--check')) {
    console.error(`${page} is out of date; run "npm run docs"`)
    process.exitCode = 1
  } else if (text === undefined) rmSync(page)
  else writeFileSync(page, text)
}
