// Installs the other engines and compilers: from npm into engines/, and the rest from Debian.
// With --npm, only the first.
import { execSync } from 'node:child_process'
import { statSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { installMissing } from './debian.mjs'

const cwd = fileURLToPath(new URL('../../engines/', import.meta.url))
const changed = path => statSync(cwd + path, { throwIfNoEntry: false })?.mtimeMs ?? 0

if (changed('node_modules/.package-lock.json') < changed('package-lock.json'))
  execSync('npm ci --ignore-scripts', { cwd, stdio: 'inherit' })

if (!process.argv.includes('--npm'))
  installMissing({ jsc: 'libjavascriptcoregtk-4.0-bin', js102: 'libmozjs-102-dev', gjs: 'gjs' })
