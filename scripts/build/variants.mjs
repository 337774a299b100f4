// Makes an edition from the compiled modules in build/.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { posix } from 'node:path'
import { moduleIn } from './editions.mjs'
import { canHoldState, importsOf } from './modules.mjs'

const { dirname, join, relative } = posix

const folderOf = path => path.split(/[\\/]/)[0]

/**
 * Gives the function that says where in build/ an edition has a module, and writes it there first.
 * build/<edition>/ gets a module's variant where src/ has one, and a copy of each module that leads
 * to a variant, with its imports redirected. In a folder that has variants, it also gets a copy of
 * each module that can hold state, since that may be a cache of what a table said. All other
 * modules stay shared. The root has no variants, so its modules stay where they are.
 */
export const placerOf = edition => {
  const foldersWithVariants = new Set(
    readdirSync('src', { recursive: true })
      .filter(path => path.endsWith(edition))
      .map(folderOf),
  )
  const mayCacheData = (path, code) =>
    foldersWithVariants.has(folderOf(path)) && !path.includes('/tables/') && canHoldState(code)
  const places = new Map()

  const placeOf = path => {
    if (places.has(path)) return places.get(path)
    const source = relative('build', moduleIn(edition, `build/${path}`))
    let code = readFileSync(`build/${source}`, 'utf8')
    const imports = importsOf(code).map(found => ({
      ...found,
      target: join(dirname(source), found.path),
    }))
    const isShared =
      source === path &&
      !mayCacheData(path, code) &&
      imports.every(({ target }) => placeOf(target) === target)
    const place = isShared ? path : join(edition, path)
    places.set(path, place)
    if (isShared) return place

    for (const { start, end, target } of imports.reverse()) {
      const specifier = relative(dirname(place), placeOf(target))
      code =
        code.slice(0, start) +
        (specifier[0] === '.' ? specifier : `./${specifier}`) +
        code.slice(end)
    }
    mkdirSync(`build/${dirname(place)}`, { recursive: true })
    writeFileSync(`build/${place}`, code)
    return place
  }

  return placeOf
}
