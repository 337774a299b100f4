import { relative, sep } from 'node:path'
import { minify } from 'terser'
import { paths } from './scripts/entries.mjs'
import { EDITIONS } from './scripts/versions.mjs'

const terser = {
  name: 'terser',
  renderChunk: code => minify(code, { module: true, ecma: 2018, format: { ascii_only: true } }),
}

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

const inputs = ['index', ...paths().map(name => `entry/${name}`)]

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
    return folder === 'fp' || folder in EDITIONS
      ? folder
      : usesTable(id, graph)
        ? 'tables'
        : 'plain'
  },
}

const singleFile = (input, name) => ({
  input,
  output: {
    file: `dist/${name}.min.js`,
    banner: '/*! ponystring | MIT | tables (c) Unicode, Inc., Unicode-3.0 | see LICENSE */',
    plugins: [terser],
  },
  onwarn: failOnWarning,
})

// The input is what tsc leaves in build/, with the entry points that scripts/build.mjs adds.
export default [
  {
    input: Object.fromEntries(inputs.map(name => [name, `build/${name}.js`])),
    output: [modules('esm'), modules('cjs'), forNode],
    onwarn: failOnWarning,
  },
  singleFile('build/index.js', 'ponystring'),
  ...Object.keys(EDITIONS).map(edition =>
    singleFile(`build/${edition}/index.js`, `ponystring.${edition}`),
  ),
]
