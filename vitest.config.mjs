import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const built = path => fileURLToPath(new URL(`dist/esm/${path}.js`, import.meta.url))

export default defineConfig(({ mode }) => ({
  test: {
    // Each test command is a mode, and runs the files that end in its name. The default is "test".
    include: [`test/**/*.${mode}.js`],
    // Tests run the built package as Node loads it, not a copy transformed by the test runner.
    alias: [
      { find: /^ponystring$/, replacement: built('index') },
      { find: /^ponystring\/([\w/]+)$/, replacement: built('entry/$1') },
    ],
    server: { deps: { external: [/\/dist\//] } },
    // The default leaves one core idle, which on two is half of them.
    maxWorkers: '100%',
    // Generous, since no test measures time: the limit only stops one that has gone quadratic.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
}))
