import { basename, relative, sep } from 'node:path'
import { transform } from 'esbuild'
import { BANNER, MINIFIED } from './scripts/build/cdn.mjs'
import { EDITIONS } from './scripts/build/editions.mjs'
import { paths } from './scripts/build/entries.mjs'

const minify = {
  name: 'minify',
  renderChunk: async code => `${BANNER}\n${(await transform(code, MINIFIED)).code}`,
}

// The next two keep the tarball small. The declarations have the doc comments.

/** tsc writes each comment on lines of its own, except for the name of an enum's member. */
const withoutComments = {
  name: 'without-comments',
  renderChunk: code =>
    code.replace(/^ *(?:\/\*\*(?:(?!\*\/)[^])*\*\/|\/\/.*)\n| \/\* \w+\.\w+ \*\//gm, ''),
}

/**
 * Functions keep their names, for stack traces: in an ES module, esbuild would shorten those too.
 * An entry stays as it is, since Node finds its exports by reading it.
 */
const compact = {
  name: 'compact',
  renderChunk: async (code, { isEntry }, { format }) => {
    const options = { minifyWhitespace: true, minifyIdentifiers: format === 'cjs', lineLimit: 500 }
    return isEntry ? null : (await transform(code, options)).code
  },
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
  plugins: [withoutComments],
}

const inputs = ['index', ...paths().map(name => `entry/${name}`)]

const usesTable = (id, graph) =>
  /[\\/]tables[\\/]/.test(id) ||
  graph.getModuleInfo(id).importedIds.some(to => usesTable(to, graph))

/**
 * In a later edition, such a table keeps a file of its name. npm packs files in order of name, so
 * gzip then stores the table once for all three formats.
 */
const isLargeTable = (id, graph) =>
  /[\\/]tables[\\/]/.test(id) && graph.getModuleInfo(id).code.length > 3000

/**
 * Node takes about a millisecond to load a module, so it gets the same code in a few files. All its
 * import paths lead into them, and so share one copy of each function and table.
 */
const forNode = (format, dir) => ({
  format,
  dir,
  exports: 'named',
  plugins: [compact],
  chunkFileNames: 'chunks/[name].js',
  hoistTransitiveImports: false,
  minifyInternalExports: false,
  generatedCode: { constBindings: true },
  manualChunks: (id, graph) => {
    if (graph.getModuleInfo(id).isEntry || /[\\/]index\.js$/.test(id)) return undefined
    const [folder] = relative('build', id).split(sep)
    if (folder in EDITIONS && isLargeTable(id, graph)) return basename(id, '.js')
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
  // Lite's is for the playground and the tests. It is not shipped, since a page wants less than all.
  ...Object.keys(EDITIONS).map(edition =>
    edition === 'root'
      ? singleFile('build/index.js', 'ponystring')
      : singleFile(`build/${edition}/index.js`, `ponystring.${edition}`),
  ),
]
