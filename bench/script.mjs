import { buildSync } from 'esbuild'

/** Bundles a module, whose imports are relative to this folder, for another engine. */
export const scriptFor = contents =>
  buildSync({ stdin: { contents, resolveDir: import.meta.dirname }, bundle: true, write: false })
    .outputFiles[0].text
