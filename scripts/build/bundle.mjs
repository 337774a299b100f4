// Bundles imports from the built package as an app would, for the record of sizes and the tests.
import { basename } from 'node:path'
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'

const root = fileURLToPath(new URL('../..', import.meta.url))

/** A bundle for each `{ names, from }`. One build makes them all, so that each module is parsed once. */
const bundlesOf = async (imports, resolveDir = root) => {
  const entries = {
    name: 'entries',
    setup: ({ onResolve, onLoad }) => {
      onResolve({ filter: /^\d+$/ }, ({ path }) => ({ path, namespace: 'entry' }))
      onLoad({ filter: /./, namespace: 'entry' }, ({ path }) => {
        const { names, from } = imports[path]
        return { contents: `export { ${names} } from '${from}'`, resolveDir }
      })
    },
  }
  const { outputFiles } = await build({
    entryPoints: Object.keys(imports),
    outdir: 'unwritten',
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    plugins: [entries],
  })
  const codeOf = new Map(outputFiles.map(({ path, text }) => [basename(path), text]))
  return imports.map((_, index) => codeOf.get(`${index}.js`))
}

export const bundleWithEsbuild = async (names, from = 'ponystring', resolveDir) =>
  (await bundlesOf([{ names, from }], resolveDir))[0]

export const gzippedSizeOf = code => gzipSync(code, { level: 9 }).length

/** Bytes after minifying and gzip -9. */
export const sizeOf = async (names, from, resolveDir) =>
  gzippedSizeOf(await bundleWithEsbuild(names, from, resolveDir))

/** The same for each `{ names, from }`. */
export const sizesOf = async (imports, resolveDir) =>
  (await bundlesOf(imports, resolveDir)).map(gzippedSizeOf)
