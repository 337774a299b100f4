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
export const sizeOf = async (names, from) =>
  gzipSync(await bundleWithEsbuild(names, from), { level: 9 }).length

/** The most bytes that an import from the root may cost. */
export const budgets = {
  nfd: 10100,
  nfc: 11400,
  'nfc, nfd, nfkc, nfkd': 16200,
  codePointAt: 500,
  repeat: 800,
  includes: 1200,
  graphemeLength: 3500,
  toLowerCase: 4100,
  findAll: 23500,
  slugify: 20700,
  trimChars: 900,
  displayWidth: 4500,
  wrap: 12000,
  stripAnsi: 1200,
  passthru: 770,
  html: 8700,
  escapeHtml: 1100,
  unescapeHtml: 1400,
  toBase64: 1650,
  decodeEntities: 14000,
}
