// Installs the other engines and compilers: from npm into engines/, and the rest from Debian.
// With --npm, only the first.
import { execSync } from 'node:child_process'
import { statSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { onPath } from './onPath.mjs'

const cwd = fileURLToPath(new URL('../../engines/', import.meta.url))
const run = command =>
  execSync(command, {
    cwd,
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  })
const changed = path => statSync(cwd + path, { throwIfNoEntry: false })?.mtimeMs ?? 0

if (changed('node_modules/.package-lock.json') < changed('package-lock.json'))
  run('npm ci --ignore-scripts')

const debian = { jsc: 'libjavascriptcoregtk-4.0-bin', js102: 'libmozjs-102-dev', gjs: 'gjs' }
const missing = Object.keys(debian).filter(command => !onPath(command))
if (missing.length > 0 && !process.argv.includes('--npm')) {
  const install = `apt-get install -y -qq ${missing.map(command => debian[command]).join(' ')}`
  if (process.getuid?.() !== 0 || !onPath('apt-get')) {
    console.error(
      `Not on the PATH: ${missing.join(', ')}. On Debian 12, run as root:\n  ${install}`,
    )
    process.exit(1)
  }
  run(`apt-get update -qq && ${install}`)
}
