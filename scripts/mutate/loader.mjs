// Evaluates a test file anew, with other modules standing in for `ponystring` and `vitest`.
// Vite turns each module into a function, as it does for vitest. Node's own vm modules crash.
import { readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { moduleRunnerTransform } from 'vite'
import { IMPORT_PATHS } from './library.mjs'

const AsyncFunction = (async () => {}).constructor
const PARAMETERS = ['import', 'dynamic_import', 'import_meta', 'exportName', 'exportAll'].map(
  name => `__vite_ssr_${name}__`,
)

/** Remembers the result for each first argument. */
const cached = compute => {
  const results = new Map()
  return key => results.get(key) ?? results.set(key, compute(key)).get(key)
}

const isRelative = specifier => specifier.startsWith('.')

const locate = (specifier, parent) => {
  const edition = /^ponystring\/(lite|unicode18)$/.exec(specifier)?.[1]
  if (edition) return pathToFileURL(`${process.env.BUNDLES}/${edition}/index.js`).href
  return import.meta.resolve(specifier, parent)
}

const compile = cached(async url => {
  const source = readFileSync(new URL(url), 'utf8')
  const { code, deps } = await moduleRunnerTransform(source, null, url, source)
  return { imports: deps, run: new AsyncFunction(...PARAMETERS, `'use strict';${code}`) }
})

/** Whether a module imports a stand-in, directly or not. Node loads any other module just once. */
const needsStandIn = cached(async url => {
  for (const specifier of (await compile(url)).imports) {
    if (specifier === 'vitest' || IMPORT_PATHS.includes(specifier)) return true
    if (isRelative(specifier) && (await needsStandIn(locate(specifier, url)))) return true
  }
  return false
})

/** `standIns` has the exports for each import path that is replaced. */
export const evaluate = (file, standIns) => {
  const exportsOf = cached(async url => {
    const load = async specifier => {
      if (specifier in standIns) return standIns[specifier]
      const target = locate(specifier, url)
      return isRelative(specifier) && (await needsStandIn(target))
        ? exportsOf(target)
        : import(target)
    }
    const exports = {}
    const exportName = (name, get) =>
      Object.defineProperty(exports, name, { get, enumerable: true })
    const exportAll = others => Object.assign(exports, others)
    const { run } = await compile(url)
    await run(load, load, { url }, exportName, exportAll)
    return exports
  })
  return exportsOf(pathToFileURL(file).href)
}
