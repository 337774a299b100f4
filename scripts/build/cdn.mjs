// Writes a folder for a CDN: for each function and group, one minified module that imports nothing.
import { mkdirSync, writeFileSync } from 'node:fs'
import { basename } from 'node:path'
import { build } from 'esbuild'
import { entries } from './entries.mjs'

export const BANNER =
  '/*! ponystring | MIT | tables (c) Unicode, Inc., Unicode-3.0 | see LICENSE */'
export const MINIFIED = { minify: true, format: 'esm', target: 'es2018' }

export const writeCdn = async (outdir, placeOf) => {
  const { outputFiles, metafile } = await build({
    ...MINIFIED,
    entryPoints: Object.fromEntries(
      entries().map(({ name }) => [name, `build/${placeOf(`entry/${name}.js`)}`]),
    ),
    outdir,
    bundle: true,
    metafile: true,
    write: false,
  })
  mkdirSync(outdir, { recursive: true })
  for (const { path, text } of outputFiles) {
    const file = `${outdir}/${basename(path)}`
    // The notice is for the data. It would make the smallest functions half as large again.
    const hasTable = Object.keys(metafile.outputs[file].inputs).some(id => id.includes('/tables/'))
    writeFileSync(file, hasTable ? `${BANNER}\n${text}` : text)
  }
}
