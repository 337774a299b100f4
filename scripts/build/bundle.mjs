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
  nfd: 10400,
  nfc: 11750,
  'nfc, nfd, nfkc, nfkd': 16550,
  codePointAt: 750,
  repeat: 900,
  includes: 1350,
  graphemeLength: 3500,
  toLowerCase: 4600,
  findAll: 24700,
  'findAll, matchesQuery, highlightQuery': 30150,
  matchesQuery: 29550,
  rankByQuery: 31900,
  excerptByQuery: 35550,
  stripInvisible: 3800,
  safeFileName: 6300,
  hasMixedScripts: 3500,
  slugify: 21200,
  trimChars: 900,
  displayWidth: 4800,
  wrap: 12700,
  stripAnsi: 1450,
  passthru: 870,
  html: 12550,
  'html, json': 13650,
  url: 6800,
  xml: 3150,
  csvLine: 1800,
  linesFromChunks: 2750,
  decodeText: 9800,
  escapeHtml: 1200,
  unescapeHtml: 1550,
  toBase64: 1850,
  decodeEntities: 14000,
}

/** The same for an import from `ponystring/lite`. */
export const liteBudgets = {
  nfc: 1350,
  toLowerCase: 950,
  capitalize: 2650,
  camelCase: 3400,
  kebabCase: 2950,
  equalsIgnoreCase: 2400,
  deburr: 3900,
  slugify: 5300,
  compareNatural: 5850,
  closest: 5900,
  matchesQuery: 14500,
  rankByQuery: 17000,
  excerptByQuery: 19150,
}
