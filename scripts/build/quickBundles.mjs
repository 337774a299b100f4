// Bundles of the source that stand in for the built package in tests. They take a fraction of a
// second, where the full build takes most of a minute.
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { context } from 'esbuild'
import { EDITIONS, moduleIn } from './editions.mjs'

/** Random inputs for each property, unless RUNS is set. `npm test` tries twenty times as many. */
export const FEW_RUNS = '50'

/** Each edition is a namespace, so that one watcher serves all and an edit causes one rerun. */
const editions = {
  name: 'editions',
  setup: build => {
    build.onResolve({ filter: /./ }, ({ kind, path, namespace, resolveDir }) => {
      const [edition, module] = kind === 'entry-point' ? path.split(':') : [namespace, path]
      const source = resolve(resolveDir, module.replace(/\.js$/, '.ts'))
      return { namespace: edition, path: moduleIn(edition, source) }
    })
    build.onLoad({ filter: /./ }, ({ path }) => ({
      contents: readFileSync(path),
      loader: 'ts',
      resolveDir: resolve(path, '..'),
      watchFiles: [path],
    }))
  },
}

/** An esbuild context that writes `index.js` and `fp.js` of each edition to a folder. */
export const bundlerTo = outdir =>
  context({
    entryPoints: Object.keys(EDITIONS).flatMap(edition => [
      { in: `${edition}:src/index.ts`, out: `${edition}/index` },
      { in: `${edition}:src/fp/index.ts`, out: `${edition}/fp` },
    ]),
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    logLevel: 'error',
    plugins: [editions],
  })
