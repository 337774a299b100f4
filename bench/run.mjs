// npm run bench -- [suite…] [--verbose]. Each suite gets a process of its own.
import { execFileSync } from 'node:child_process'
import { cpus } from 'node:os'
import { fileURLToPath } from 'node:url'

const portable = ['--import', new URL('portable.mjs', import.meta.url).href]
const suites = {
  short: ['short.mjs'],
  normalize: ['normalize.mjs'],
  'normalize-portable': ['normalize.mjs', portable],
  survey: ['survey.mjs'],
  engines: ['engines.mjs'],
  toolbox: ['toolbox.mjs'],
  views: ['views.mjs'],
  encoding: ['encoding.mjs'],
  'encoding-portable': ['encoding.mjs', portable],
  files: ['files.mjs'],
  tag: ['tag.mjs'],
  reader: ['reader.mjs'],
  search: ['search.mjs'],
  ranking: ['ranking.mjs'],
  typing: ['typing.mjs'],
  relevance: ['relevance.mjs'],
  everyday: ['everyday.mjs'],
  steps: ['steps.mjs'],
  layout: ['layout.mjs'],
  unicode18: ['unicode18.mjs'],
  lite: ['lite.mjs'],
  startup: ['startup.mjs'],
  memory: ['memory.mjs'],
  size: ['size.mjs'],
}

const args = process.argv.slice(2)
const flags = args.filter(arg => arg.startsWith('--'))
const chosen = args.filter(arg => !flags.includes(arg))
const unknown = chosen.find(name => !Object.hasOwn(suites, name))
if (unknown) throw new Error(`No suite "${unknown}". There are: ${Object.keys(suites).join(', ')}`)

console.log(`Node ${process.version}, ICU ${process.versions.icu}, ${cpus()[0].model}`)
for (const name of chosen.length > 0 ? chosen : Object.keys(suites)) {
  const [file, preload] = suites[name]
  const path = fileURLToPath(new URL(file, import.meta.url))
  console.log(`\n## ${name}`)
  execFileSync(
    process.execPath,
    ['--expose-gc', ...(preload ?? []), path, ...flags, ...(preload ? ['--portable'] : [])],
    { stdio: 'inherit' },
  )
}
