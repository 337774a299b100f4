import { relative, sep } from 'node:path'
import { transform } from 'esbuild'
import { BANNER, MINIFIED } from './scripts/build/cdn.mjs'
import { EDITIONS } from './scripts/build/editions.mjs'
import { paths } from './scripts/build/entries.mjs'

const minify = {
  name: 'minify',
  renderChunk: async code => `${BANNER}\n${(await transform(code, MINIFIED)).code}`,
}

/** The comments of Node's chunks are 90 KB of the tarball. dist/esm has them for readers. */
const withoutComments = {
  name: 'without-comments',
  renderChunk: (code, { isEntry }) =>
    isEntry ? null : transform(code).then(result => result.code),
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

/**
 * Node takes about a millisecond to load a module, so it gets the same code in a few files. All its
 * import paths lead into them, and so share one copy of each function and table.
 */
const forNode = (format, dir) => ({
  format,
  dir,
  exports: 'named',
  plugins: [withoutComments],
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
  ...Object.keys(EDITIONS).map(edition =>
    edition === 'root'
      ? singleFile('build/index.js', 'ponystring')
      : singleFile(`build/${edition}/index.js`, `ponystring.${edition}`),
  ),
]
