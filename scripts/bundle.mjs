// Bundles imports from the built package as an app would, for the size tests and the benchmark.
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'

const root = fileURLToPath(new URL('..', import.meta.url))

export const bundleWithEsbuild = async (names, from = 'ponystring') => {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${names} } from '${from}'`, resolveDir: root },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  })
  return outputFiles[0].text
}

/** Bytes after minifying and gzip -9. */
export const sizeOf = async names => gzipSync(await bundleWithEsbuild(names), { level: 9 }).length

/** The most bytes that an import from the root may cost. */
export const budgets = {
  nfd: 8500,
  nfc: 10000,
  'nfc, nfd, nfkc, nfkd': 14500,
  codePointAt: 500,
  repeat: 800,
  includes: 1100,
  graphemeLength: 3500,
  toLowerCase: 4000,
  findAll: 22000,
  slugify: 20000,
  trimChars: 900,
  displayWidth: 4500,
  wrap: 12000,
  stripAnsi: 1200,
  passthru: 750,
  html: 8600,
  escapeHtml: 1100,
  unescapeHtml: 1400,
  toBase64: 1650,
  decodeEntities: 14000,
}
