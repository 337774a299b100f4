// Node takes about a millisecond to load a module, so it gets the code in a few files. All its import
// paths lead into them, and so share one copy of each function and table.
import { relative, resolve, sep } from 'node:path'
import { EDITIONS } from './editions.mjs'
import { exportsOf } from './entries.mjs'

/** The groups with much code that needs no table. Each has a chunk, which `trim` need not load. */
const LARGE_GROUPS = ['encoding', 'tag']

const partsOf = id => relative('build', id).split(sep)

/** A module, and all that it imports directly or not. */
const reachOf = (id, graph) => {
  const reached = new Set([id])
  for (const module of reached)
    for (const to of graph.getModuleInfo(module).importedIds) reached.add(to)
  return [...reached]
}

/**
 * The chunk of each module that a function without a table needs. A module goes to the first chunk
 * that needs it, so no chunk imports a later one.
 */
const plainChunksIn = graph => {
  const reaches = exportsOf('index.js')
    .filter(({ isType }) => !isType)
    .map(({ module }) => reachOf(resolve('build', module), graph))
    .filter(reach => !reach.some(id => partsOf(id).includes('tables')))
  const homeOf = id => LARGE_GROUPS.find(group => group === partsOf(id)[0]) ?? 'basic'
  const chunks = new Map()
  for (const chunk of ['basic', ...LARGE_GROUPS])
    for (const id of reaches.filter(([first]) => homeOf(first) === chunk).flat())
      if (!chunks.has(id)) chunks.set(id, chunk)
  return chunks
}

let plainChunks

/** Rollup's `manualChunks`. An index only re-exports, and stays with the path that leads to it. */
export const chunkOf = (id, graph) => {
  const [first, second] = partsOf(id)
  const isIndex = first === 'entry' || second === 'entry' || id.endsWith(`${sep}index.js`)
  if (isIndex) return undefined
  if (first in EDITIONS) return second === 'fp' ? `${first}-fp` : first
  if (first === 'fp') return 'fp'
  plainChunks ??= plainChunksIn(graph)
  return plainChunks.get(id) ?? 'tables'
}
