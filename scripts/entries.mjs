// The package's import paths, read from the index files of the source tree.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { EDITIONS } from './versions.mjs'

const source = new URL('../src/', import.meta.url)
const indexOf = folder => new URL(`${folder}/index.ts`, source)
const read = url => readFileSync(url, 'utf8')

/** The folders that have an index, and so an import path. */
export const folders = () => readdirSync(source).filter(name => existsSync(indexOf(name)))

/** Each function of the root, with the module that defines it. */
export const functions = () =>
  [...read(new URL('index.ts', source)).matchAll(/from '\.\/(\w+)\/index\.js'/g)].flatMap(
    ([, folder]) =>
      [...read(indexOf(folder)).matchAll(/^export \{ (\w+) \} from '\.\/(.+)'/gm)].map(
        ([, name, file]) => ({ name, folder, module: `${folder}/${file}` }),
      ),
  )

/**
 * Each `ponystring/<name>` path, with the code of its module. The function of that name is its
 * default export too, also where a folder has the same name.
 */
export const entries = () => {
  const [groups, all] = [folders(), functions()]
  return [...new Set([...groups, ...all.map(({ name }) => name)])].map(name => {
    const from = all.find(other => other.name === name)?.module
    const named = groups.includes(name)
      ? `export * from '../${name}/index.js'\n`
      : `export { ${name} } from '../${from}'\n`
    return {
      name,
      code: from ? `${named}export { ${name} as default } from '../${from}'\n` : named,
    }
  })
}

/** The name of every `ponystring/<name>` path. */
export const paths = () => [...entries().map(({ name }) => name), ...Object.keys(EDITIONS)]
