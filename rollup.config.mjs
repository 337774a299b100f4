import { relative, sep } from 'node:path'
import { transform } from 'esbuild'
import { BANNER, MINIFIED } from './scripts/build/cdn.mjs'
import { EDITIONS } from './scripts/build/editions.mjs'
import { paths } from './scripts/build/entries.mjs'

const minify = {
  name: 'minify',
  renderChunk: async code => `${BANNER}\n${(await transform(code, MINIFIED)).code}`,
}

/**
 * Prints the code again, as readable but without the doc comments, with which `require` takes a tenth
 * longer. An entry stays as it is, since Node finds its exports by reading it.
 */
const reprint = {
  name: 'reprint',
  renderChunk: async (code, { isEntry }) => (isEntry ? null : (await transform(code)).code),
}

const failOnWarning = warning => {
  throw new Error(warning.message)
}

/** For bundlers and browsers: a file for each module. */
const modules = {
  format: 'esm',
  dir: 'dist/esm',
  preserveModules: true,
  preserveModulesRoot: 'build',
}

const inputs = ['index', ...paths().map(name => `entry/${name}`)]

const usesTable = (id, graph) =>
  /[\\/]tables[\\/]/.test(id) ||
  graph.getModuleInfo(id).importedIds.some(to => usesTable(to, graph))

const chunkOf = (id, graph) => {
  const [first, second] = relative('build', id).split(sep)
  const isIndex = first === 'entry' || second === 'entry' || id.endsWith(`${sep}index.js`)
  if (isIndex) return undefined
  if (first in EDITIONS) return second === 'fp' ? `${first}-fp` : first
  if (first === 'fp') return 'fp'
  return usesTable(id, graph) ? 'tables' : 'plain'
}

/**
 * Node takes about a millisecond to load a module, so it gets the same code in a few files. All its
 * import paths lead into them, and so share one copy of each function and table.
 */
const forNode = (format, dir) => ({
  format,
  dir,
  exports: 'named',
  plugins: [reprint],
  chunkFileNames: 'chunks/[name].js',
  hoistTransitiveImports: false,
  minifyInternalExports: false,
  generatedCode: { constBindings: true },
  manualChunks: chunkOf,
})

/** Rollup keeps each `const`, where esbuild's bundler writes `var`, which V8 runs a little slower. */
const singleFile = (input, name) => ({
  input,
  output: { file: `dist/${name}.min.js`, plugins: [minify] },
  onwarn: failOnWarning,
})

// The input is what tsc leaves in build/, with the entry points that scripts/build/build.mjs adds.
export default [
  {
    input: Object.fromEntries(inputs.map(name => [name, `build/${name}.js`])),
    output: [modules, forNode('esm', 'dist/node'), forNode('cjs', 'dist/cjs')],
    onwarn: failOnWarning,
  },
  // Lite's is for the playground and the tests. It is not shipped, since a page wants less than all.
  ...Object.keys(EDITIONS).map(edition =>
    edition === 'root'
      ? singleFile('build/index.js', 'ponystring')
      : singleFile(`build/${edition}/index.js`, `ponystring.${edition}`),
  ),
]
