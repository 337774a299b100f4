import { minify } from 'terser'
import { entries } from './scripts/entries.mjs'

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
  preserveModules: true,
  preserveModulesRoot: 'build',
  generatedCode: { constBindings: true },
})

// The input is what tsc leaves in build/, with the entry points that scripts/build.mjs adds.
export default [
  {
    input: ['build/index.js', ...entries().map(({ name }) => `build/entry/${name}.js`)],
    output: [modules('esm'), modules('cjs')],
    onwarn: failOnWarning,
  },
  {
    input: 'build/index.js',
    output: {
      file: 'dist/ponystring.min.js',
      banner: '/*! ponystring | MIT | tables (c) Unicode, Inc., Unicode-3.0 | see LICENSE */',
      plugins: [terser],
    },
    onwarn: failOnWarning,
  },
]
