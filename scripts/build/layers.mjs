// Fails if a folder of src/ imports from one that the table in docs/architecture.md does not put
// above it, or goes past that folder's door, or if modules import each other in a circle. The table
// is read here, so that the two cannot part.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import { EDITIONS, moduleIn } from './editions.mjs'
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

/** Each module, with the modules that it imports. Imports of types count. */
const graph = new Map(
  readdirSync(root, { recursive: true })
    .filter(file => file.endsWith('.ts') && file.includes(sep))
    .map(file => join(root, file))
    .map(module => [
      module,
      importsOf(readFileSync(module, 'utf8')).map(({ path }) => join(module, '..', path)),
    ]),
)

const faultsIn = ([module, imports]) => {
  const [folder] = relative(root, module).split(sep)
  if (layerOf(folder) < 0) return [`docs/architecture.md gives ${folder} no layer`]
  return imports
    .flatMap(target => faultOf(folder, relative(root, target).split(sep)))
    .map(fault => `${module}: ${fault}`)
}

const circlesIn = edition => {
  const visited = new Set()
  const visit = (module, trail) => {
    if (trail.includes(module))
      return `A circle: ${[...trail.slice(trail.indexOf(module)), module].join(' → ')}`
    if (visited.has(module)) return []
    visited.add(module)
    return (graph.get(module) ?? []).flatMap(target =>
      visit(join(moduleIn(edition, target.replace(/\.js$/, '.ts'))), [...trail, module]),
    )
  }
  return [...graph.keys()].flatMap(module => visit(module, []))
}

const faults = [
  ...[...graph].flatMap(faultsIn),
  ...new Set(Object.keys(EDITIONS).flatMap(circlesIn)),
]

if (faults.length > 0) {
  console.error(faults.join('\n'))
  process.exitCode = 1
}
