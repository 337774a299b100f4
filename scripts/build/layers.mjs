// Fails if a folder of src/ imports from one that the table in docs/architecture.md does not put
// above it, or goes past that folder's door. The table is read here, so that the two cannot part.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import { importsOf } from './modules.mjs'

const root = process.argv[2] ?? 'src'
const guide = readFileSync(new URL('../../docs/architecture.md', import.meta.url), 'utf8')
const rows = guide.match(/## Layers[^]*?\n(\|[^]*?)\n\n/)[1].split('\n')
const layers = rows.map(row => row.split('|')[1].match(/\w+(?=`)/g) ?? [])
const layerOf = folder => layers.findIndex(folders => folders.includes(folder))

/** A folder that has a door shows its neighbours only that, and its public functions. */
const isBehindDoor = ([folder, ...path]) =>
  existsSync(join(root, folder, 'door')) &&
  path.length > 1 &&
  (path[0] !== 'door' || path.length > 2)

const faultOf = (folder, path) => {
  const [target] = path
  if (target === folder) return []
  if (layerOf(target) < 0 || layerOf(target) >= layerOf(folder))
    return `${folder} may not import from ${target}`
  return isBehindDoor(path) ? `${path.join('/')} is behind the door of ${target}` : []
}

const faultsIn = file => {
  const [folder] = file.split(sep)
  if (layerOf(folder) < 0) return [`docs/architecture.md gives ${folder} no layer`]
  return importsOf(readFileSync(join(root, file), 'utf8')).flatMap(({ path }) =>
    faultOf(folder, relative(root, join(root, file, '..', path)).split(sep)),
  )
}

const faults = readdirSync(root, { recursive: true })
  .filter(file => file.endsWith('.ts') && file.includes(sep))
  .flatMap(file => faultsIn(file).map(fault => `${file}: ${fault}`))

if (faults.length > 0) {
  console.error(faults.join('\n'))
  process.exitCode = 1
}
