import { buildSync } from 'esbuild'
import { bundleOf, isLite } from './edition.js'

/** A built module as a classic script that defines a global. */
export const scriptOf = (path, globalName) =>
  buildSync({ entryPoints: [path], bundle: true, format: 'iife', globalName, write: false })
    .outputFiles[0].text

export const liteScript = scriptOf(bundleOf('lite') ?? 'dist/ponystring.lite.min.js', 'ponystring')

export const libraryScript = isLite
  ? liteScript
  : scriptOf(bundleOf('root') ?? 'dist/ponystring.min.js', 'ponystring')
