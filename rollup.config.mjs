import { transform } from 'esbuild'
import { BANNER, MINIFIED } from './scripts/build/cdn.mjs'
import { chunkOf } from './scripts/build/chunks.mjs'
import { EDITIONS } from './scripts/build/editions.mjs'
import { paths } from './scripts/build/entries.mjs'

const minify = {
  name: 'minify',
  renderChunk: async code => `${BANNER}\n${(await transform(code, MINIFIED)).code}`,
}

/**
 * Prints the code again, as readable but without the doc comments, which take time to skip. An entry
 * stays as it is, since Node finds its exports by reading it.
 */
const reprint = options => ({
  name: 'reprint',
  renderChunk: async (code, { isEntry }) =>
    isEntry ? null : (await transform(code, options)).code,
})

/** Most of the time of `require` is parsing, and V8 skips a `function` faster than an arrow. */
const WITHOUT_ARROWS = { supported: { arrow: false } }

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

const forNode = (format, dir, printing) => ({
  format,
  dir,
  exports: 'named',
  plugins: [reprint(printing)],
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
    output: [modules, forNode('esm', 'dist/node'), forNode('cjs', 'dist/cjs', WITHOUT_ARROWS)],
    onwarn: failOnWarning,
  },
  ...Object.keys(EDITIONS).map(edition =>
    edition === 'root'
      ? singleFile('build/index.js', 'ponystring')
      : singleFile(`build/${edition}/index.js`, `ponystring.${edition}`),
  ),
]
