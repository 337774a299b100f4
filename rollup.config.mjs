import { relative, sep } from 'node:path'
import { minify } from 'terser'
import { entries } from './scripts/entries.mjs'

const terser = options => ({
  name: 'terser',
  renderChunk: code => minify(code, { module: true, ecma: 2018, ...options }),
})

const failOnWarning = warning => {
  throw new Error(warning.message)
}

const modules = format => ({
  format,
  dir: `dist/${format}`,
  exports: 'named',
  preserveModules: true,
  preserveModulesRoot: 'build',
  generatedCode: { constBindings: true },
})

const inputs = ['index', ...entries().map(({ name }) => `entry/${name}`)]

const usesTable = (id, graph) =>
  /[\\/]tables[\\/]/.test(id) ||
  graph.getModuleInfo(id).importedIds.some(to => usesTable(to, graph))

/**
 * Node takes about a millisecond to load a module, so it gets the same code in a few files. All its
 * import paths lead into them, and so share one copy of each function and table.
 */
const forNode = {
  format: 'esm',
  dir: 'dist/node',
  chunkFileNames: 'chunks/[name].js',
  hoistTransitiveImports: false,
  minifyInternalExports: false,
  generatedCode: { constBindings: true },
  manualChunks: (id, graph) => {
    if (graph.getModuleInfo(id).isEntry || /[\\/]index\.js$/.test(id)) return undefined
    const [folder] = relative('build', id).split(sep)
    return folder === 'fp' ? 'fp' : usesTable(id, graph) ? 'tables' : 'plain'
  },
}

// The input is what tsc leaves in build/, with the entry points that scripts/build.mjs adds.
export default [
  {
    input: Object.fromEntries(inputs.map(name => [name, `build/${name}.js`])),
    output: [modules('esm'), modules('cjs'), forNode],
    onwarn: failOnWarning,
  },
  {
    input: 'build/index.js',
    output: {
      file: 'dist/ponystring.min.js',
      banner: '/*! ponystring | MIT | tables (c) Unicode, Inc., Unicode-3.0 | see LICENSE */',
      plugins: [terser({ format: { ascii_only: true } })],
    },
    onwarn: failOnWarning,
  },
]
