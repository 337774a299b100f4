// Reruns tests after each edit, on an esbuild bundle of the source for each edition. That takes a
// fraction of a second, where the full build takes most of a minute. The arguments are vitest's:
// `--project lite` tests lite in place of the root, and `--run` runs once.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, rmSync } from 'node:fs'
import { resolve } from 'node:path'
import { context } from 'esbuild'
import { EDITIONS, moduleIn } from './editions.mjs'

const BUNDLES = '.dev'
/** Random inputs for each property, unless RUNS is set. `npm test` tries twenty times as many. */
const FEW_RUNS = '50'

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

const bundler = await context({
  entryPoints: Object.keys(EDITIONS).flatMap(edition => [
    { in: `${edition}:src/index.ts`, out: `${edition}/index` },
    { in: `${edition}:src/fp/index.ts`, out: `${edition}/fp` },
  ]),
  outdir: BUNDLES,
  bundle: true,
  splitting: true,
  format: 'esm',
  logLevel: 'error',
  plugins: [editions],
})
rmSync(BUNDLES, { recursive: true, force: true })
await bundler.rebuild().catch(() => process.exit(1))
await bundler.watch()

const args = process.argv.slice(2)
const mode = args.some(file => file.endsWith('.package.js')) ? 'package' : 'test'
const defaults = [
  ...(args.includes('--run') ? [] : ['--watch']),
  ...(args.some(arg => arg.startsWith('--project')) ? [] : ['--project', 'root']),
]
const vitest = ['node_modules/vitest/vitest.mjs', '--mode', mode, ...defaults, ...args]
const env = { RUNS: FEW_RUNS, ...process.env, BUNDLES }
const [status] = await once(spawn(process.execPath, vitest, { stdio: 'inherit', env }), 'exit')
await bundler.dispose()
process.exitCode = status ?? 1
