// The library with Stryker's mutants in it, which a global switches on one at a time.
import { buildSync } from 'esbuild'

/** Stryker's instrumented code reads `activeMutant` here, and counts its hits here. */
export const switchboard = (globalThis.__stryker__ ??= {})

const ENTRY = `
  import * as root from './src/index.ts'
  import * as fp from './src/fp/index.ts'
  module.exports = { ponystring: root, 'ponystring/fp': fp }
`

export const IMPORT_PATHS = ['ponystring', 'ponystring/fp']

/** Counting what is covered takes most of the time of a hot loop, and only the first run needs it. */
const withoutCoverage = code => code.replace(/function stryCov_\w+\(\) \{/g, '$& return;')

/** Gives a function that makes a new copy of the library, with empty caches, by import path. */
export const compileLibrary = (folder, { coverage }) => {
  const [{ text }] = buildSync({
    stdin: { contents: ENTRY, resolveDir: folder },
    bundle: true,
    format: 'cjs',
    write: false,
    logLevel: 'error',
  }).outputFiles
  const evaluate = new Function('module', `'use strict';${coverage ? text : withoutCoverage(text)}`)
  return () => {
    const module = {}
    evaluate(module)
    return module.exports
  }
}
