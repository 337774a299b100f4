// Adds the examples of the doc comments and guides to programs/examples.json. Run it at a release.
import { readFileSync, writeFileSync } from 'node:fs'
import { docExamples, guideExamples } from '../support/examples.js'

const FILE = new URL('programs/examples.json', import.meta.url)

const examples = {
  root: docExamples().filter(({ folder }) => folder !== 'fp'),
  fp: docExamples().filter(({ folder }) => folder === 'fp'),
  guides: guideExamples('js'),
}

const kept = JSON.parse(readFileSync(FILE, 'utf8'))
for (const [kind, list] of Object.entries(examples))
  kept[kind] = [...new Set([...kept[kind], ...list.map(({ source }) => source)])]
writeFileSync(FILE, `${JSON.stringify(kept, null, 2)}\n`)
