// Bundles imports from the built package as an app would, for the size tests and the benchmark.
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'

const root = fileURLToPath(new URL('../..', import.meta.url))

export const bundleWithEsbuild = async (names, from = 'ponystring', resolveDir = root) => {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${names} } from '${from}'`, resolveDir },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  })
  return outputFiles[0].text
}

/** Bytes after minifying and gzip -9. */
export const sizeOf = async (names, from, resolveDir) =>
  gzipSync(await bundleWithEsbuild(names, from, resolveDir), { level: 9 }).length

/** The most bytes that an import from the root may cost. */
export const budgets = {
  nfd: 10300,
  nfc: 11650,
  'nfc, nfd, nfkc, nfkd': 16450,
  codePointAt: 650,
  repeat: 800,
  includes: 1250,
  graphemeLength: 3500,
  toLowerCase: 4500,
  findAll: 24600,
  'findAll, matchesQuery, highlightQuery': 29000,
  matchesQuery: 28450,
  rankByQuery: 30200,
  excerptByQuery: 34250,
  stripInvisible: 3700,
  safeFileName: 6200,
  hasMixedScripts: 3500,
  slugify: 21100,
  trimChars: 900,
  displayWidth: 4800,
  wrap: 12600,
  stripAnsi: 1350,
  passthru: 770,
  html: 10300,
  'html, json': 11400,
  url: 4450,
  xml: 2900,
  csvLine: 1500,
  linesFromChunks: 2300,
  decodeText: 7600,
  escapeHtml: 1100,
  unescapeHtml: 1450,
  toBase64: 1750,
  decodeEntities: 14000,
}

/** The same for an import from `ponystring/lite`. */
export const liteBudgets = {
  nfc: 1250,
  toLowerCase: 950,
  capitalize: 2550,
  camelCase: 3300,
  kebabCase: 2850,
  equalsIgnoreCase: 2300,
  deburr: 3800,
  slugify: 5200,
  compareNatural: 5750,
  closest: 5800,
  matchesQuery: 13350,
  rankByQuery: 15300,
  excerptByQuery: 17850,
}
