// Fails if a folder of src/ imports from one that the table in docs/architecture.md does not put
// above it. The table is read here, so that the two cannot part.
import { readdirSync, readFileSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import { importsOf } from './modules.mjs'

const root = process.argv[2] ?? 'src'
const guide = readFileSync(new URL('../../docs/architecture.md', import.meta.url), 'utf8')
const rows = guide.match(/## Layers[^]*?\n(\|[^]*?)\n\n/)[1].split('\n')
const layers = rows.map(row => row.split('|')[1].match(/\w+(?=`)/g) ?? [])
const layerOf = folder => layers.findIndex(folders => folders.includes(folder))

const faults = readdirSync(root, { recursive: true })
  .filter(file => file.endsWith('.ts') && file.includes(sep))
  .flatMap(file => {
    const [folder] = file.split(sep)
    if (layerOf(folder) < 0) return [`${file}: docs/architecture.md gives ${folder} no layer`]
    return importsOf(readFileSync(join(root, file), 'utf8'))
      .map(({ path }) => relative(root, join(root, file, '..', path)).split(sep)[0])
      .filter(target => target !== folder)
      .filter(target => layerOf(target) < 0 || layerOf(target) >= layerOf(folder))
      .map(target => `${file}: ${folder} may not import from ${target}`)
  })

if (faults.length > 0) {
  console.error(faults.join('\n'))
  process.exitCode = 1
}
