// The query functions of the source, built with sieves that pass every text.
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

const STAND_INS = {
  'finder/sieve.ts': 'export const isShort = () => false, sieveFor = () => () => true',
  'query/sieve/fuzzySieves.ts': `export const fuzzySieves = () =>
    ({ initials: () => true, abbreviations: () => true, typos: () => true })`,
}

/** The modules that were replaced. */
export const replaced = []

const withoutSieves = {
  name: 'without sieves',
  setup: ({ onLoad }) => {
    for (const [path, contents] of Object.entries(STAND_INS))
      onLoad({ filter: RegExp(`${path.replaceAll('/', '.')}$`) }, () => {
        replaced.push(path)
        return { contents }
      })
  },
}

const { outputFiles } = await build({
  stdin: {
    contents: "export { highlightQuery, rankByQuery } from './index.ts'",
    resolveDir: fileURLToPath(new URL('../../src/search', import.meta.url)),
  },
  bundle: true,
  format: 'iife',
  globalName: 'library',
  write: false,
  plugins: [withoutSieves],
})

export const unsieved = new Function(`${outputFiles[0].text}; return library`)()
