// Installs and builds whatever is missing or stale, so that each command works in a fresh clone.
import { execSync } from 'node:child_process'
import { readdirSync, statSync } from 'node:fs'

const run = command => execSync(command, { stdio: 'inherit' })
const changed = path => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0
const tree = folder => [
  folder,
  ...readdirSync(folder, { recursive: true }).map(path => `${folder}/${path}`),
]

if (changed('node_modules/.package-lock.json') < changed('package-lock.json')) {
  console.log('Installing the development tools. This happens once.')
  run('npm ci --include=dev --ignore-scripts')
}

const inputs = [...tree('src'), ...tree('scripts'), 'rollup.config.mjs', 'tsconfig.json']
// The build writes this file last.
if (changed('dist/cjs/package.json') < Math.max(...inputs.map(changed))) {
  console.log('Building the library…')
  run('node scripts/build.mjs')
}
