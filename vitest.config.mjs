import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

/** `npm run dev` sets this to the folder of its bundles, which then stand in for the built package. */
const { BUNDLES } = process.env

const fileAt = path => fileURLToPath(new URL(`${path}.js`, import.meta.url))

/** Where the import paths lead, when `ponystring` stands for this edition. */
const aliasesOf = edition =>
  [
    ['', `${edition}/index`, edition === 'lite' ? 'entry/lite' : 'index'],
    ['/fp', `${edition}/fp`, edition === 'lite' ? 'entry/lite/fp' : 'entry/fp'],
    ['/(lite|unicode18)', '$1/index', 'entry/$1'],
    ['/([\\w/]+)', undefined, 'entry/$1'],
  ].map(([path, bundle, built]) => ({
    find: new RegExp(`^ponystring${path}$`),
    replacement: fileAt(BUNDLES && bundle ? `${BUNDLES}/${bundle}` : `dist/esm/${built}`),
  }))

/** The tests of every function that lite does not share with the root. They run on both. */
const ON_LITE_TOO = [
  '{case,fp,layout,normalize,search,segment}/*',
  'conformance/{breaks,case,normalization}',
  'package/{badInput,misuse}',
  'released/keys',
]

const project = (name, include) => ({
  test: {
    name,
    include,
    env: { EDITION: name },
    // Tests run the built package as Node loads it, not a copy transformed by the test runner.
    alias: aliasesOf(name),
    server: { deps: { external: [/\/(?:dist|\.dev)\//] } },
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
    forceRerunTriggers: BUNDLES ? [fileAt(`${BUNDLES}/*/*`)] : [],
    projects: [
      project('root', [`test/**/*.${mode}.js`]),
      project(
        'lite',
        ON_LITE_TOO.map(files => `test/${files}.${mode}.js`),
      ),
    ],
  },
}))
