// The package's import paths, read from the index files of the source tree.
import { existsSync, readdirSync, readFileSync } from 'node:fs'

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

/** Each `ponystring/<name>` path, with the code of its module. A folder wins over a function. */
export const entries = () => {
  const names = folders()
  return [
    ...names.map(name => ({ name, code: `export * from '../${name}/index.js'\n` })),
    ...functions()
      .filter(({ name }) => !names.includes(name))
      .map(({ name, module }) => ({ name, code: `export { ${name} } from '../${module}'\n` })),
  ]
}
