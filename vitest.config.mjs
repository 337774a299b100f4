import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const built = path => fileURLToPath(new URL(`dist/esm/${path}.js`, import.meta.url))

/** The tests of every function that lite does not share with the root. They run on both. */
const ON_LITE_TOO = [
  '{case,fp,layout,normalize,search,segment}/*',
  'conformance/{breaks,case,normalization}',
  'package/{badInput,misuse}',
  'released/keys',
]

const project = (name, include, alias) => ({
  test: {
    name,
    include,
    env: { EDITION: name },
    // Tests run the built package as Node loads it, not a copy transformed by the test runner.
    alias: [...alias, { find: /^ponystring\/([\w/]+)$/, replacement: built('entry/$1') }],
    server: { deps: { external: [/\/dist\//] } },
    // The default leaves one core idle, which on two is half of them.
    maxWorkers: '100%',
    // Generous, since no test measures time: the limit only stops one that has gone quadratic.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
})

// Each test command is a mode, and runs the files that end in its name. The default is "test".
export default defineConfig(({ mode }) => ({
  test: {
    projects: [
      project(
        'root',
        [`test/**/*.${mode}.js`],
        [{ find: /^ponystring$/, replacement: built('index') }],
      ),
      project(
        'lite',
        ON_LITE_TOO.map(files => `test/${files}.${mode}.js`),
        [
          { find: /^ponystring$/, replacement: built('entry/lite') },
          { find: /^ponystring\/fp$/, replacement: built('entry/lite/fp') },
        ],
      ),
    ],
  },
}))
