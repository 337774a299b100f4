// Reruns tests after each edit, on quick bundles of the source. The arguments are vitest's:
// `--project lite` tests lite in place of the root, and `--run` runs once.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { rmSync } from 'node:fs'
import { bundlerTo, FEW_RUNS } from './quickBundles.mjs'

const BUNDLES = '.dev'

const bundler = await bundlerTo(BUNDLES)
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
