// The package's import paths, read from the index files of the source tree.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { EDITIONS } from './editions.mjs'
import { reexportsOf } from './modules.mjs'

const source = new URL('../../src/', import.meta.url)

/** The folders that have an index, and so an import path. */
export const folders = () =>
  readdirSync(source).filter(name => existsSync(new URL(`${name}/index.ts`, source)))

/** What an index exports: each `name`, with the `module` that defines it and its `local` name there. */
export const exportsOf = index =>
  reexportsOf(readFileSync(new URL(index.replace(/js$/, 'ts'), source), 'utf8')).flatMap(
    ({ path, ...found }) => {
      const module = posix.join(index, '..', path)
      return found.name ? { ...found, module } : exportsOf(module)
    },
  )

/**
 * The `ponystring/<name>` path of each function and group, with the code of its module. The function
 * of that name is its default export too, also where a folder has the same name.
 */
export const entries = () => {
  const groups = folders().filter(name => name !== 'literal')
  const functions = exportsOf('index.js').filter(({ isType }) => !isType)
  return [...new Set([...groups, ...functions.map(({ name }) => name)])].map(name => {
    const own = functions.find(other => other.name === name)
    const ownAs = alias => `export { ${own.local} as ${alias} } from '../${own.module}'\n`
    const named = groups.includes(name) ? `export * from '../${name}/index.js'\n` : ownAs(name)
    return { name, code: own ? named + ownAs('default') : named, hasDefault: !!own }
  })
}

/** `ponystring/literal` has only types of its own. Its code exports the root's functions. */
export const literalEntry = () => {
  const typed = exportsOf('literal/index.js').filter(({ isType }) => !isType)
  const code = exportsOf('index.js')
    .filter(({ name }) => typed.some(other => other.name === name))
    .map(({ name, local, module }) => `export { ${local} as ${name} } from '../${module}'\n`)
  return { code: code.join(''), types: `export * from '../literal/index.js'\n` }
}

const LITERAL = { name: 'literal' }

const rootEntries = () => [...entries(), { name: 'fp/string' }, LITERAL]

/** Each import path of an edition other than the root, with the root's module that it stands for. */
export const editionEntries = () =>
  Object.entries(EDITIONS)
    .filter(([edition]) => edition !== 'root')
    .flatMap(([edition, { hasTwins }]) => [
      { edition, name: edition, module: 'index.js' },
      ...(hasTwins ? rootEntries() : [LITERAL]).map(({ name, hasDefault }) => ({
        edition,
        name: `${edition}/${name}`,
        module: `entry/${name}.js`,
        hasDefault,
      })),
    ])

/** The name of every `ponystring/<name>` path. */
export const paths = () => [...rootEntries(), ...editionEntries()].map(({ name }) => name)
