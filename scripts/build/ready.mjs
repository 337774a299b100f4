// Installs and builds whatever is missing or stale, so that each command works in a fresh clone.
// The arguments are the folders whose packages the command needs beside the root's.
// With --site it renders site/ too, and with --no-build it only installs.
import { execSync } from 'node:child_process'
import { existsSync, readdirSync, statSync, symlinkSync } from 'node:fs'
import { resolve } from 'node:path'
import { parseArgs } from 'node:util'

const { values: flags, positionals: packages } = parseArgs({
  options: { site: { type: 'boolean' }, 'no-build': { type: 'boolean' } },
  allowPositionals: true,
})

const run = (command, cwd) => execSync(command, { cwd, stdio: 'inherit' })
const changed = path => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0
const isStale = (output, ...inputs) => changed(output) < Math.max(...inputs.map(changed))
const tree = folder => [
  folder,
  ...readdirSync(folder, { recursive: true }).map(path => `${folder}/${path}`),
]

for (const folder of ['.', ...packages]) {
  // npm writes this file when it has installed.
  if (isStale(`${folder}/node_modules/.package-lock.json`, `${folder}/package-lock.json`)) {
    console.log(`Installing the dependencies of ${folder}/package.json. This happens once.`)
    run('npm ci --include=dev --ignore-scripts', folder)
  }
  // Only the root's own files can import it by name. The other packages get a link to it.
  const link = `${folder}/node_modules/ponystring`
  if (folder !== '.' && !existsSync(link)) symlinkSync(resolve('.'), link, 'junction')
}

// Each of the two scripts writes this file last.
const BUILT = 'dist/cjs/package.json'
const RENDERED = 'site/docs/playground/index.html'

const sources = [...tree('src'), ...tree('scripts/build'), 'rollup.config.mjs', 'tsconfig.json']
if (!flags['no-build'] && isStale(BUILT, ...sources)) {
  console.log('Building the library…')
  run('node scripts/build/build.mjs')
}

const pages = [...tree('docs'), ...tree('scripts/docs'), 'README.md', 'CONTRIBUTING.md']
if (flags.site && isStale(RENDERED, BUILT, ...pages)) {
  console.log('Rendering the docs…')
  run('node scripts/docs/site.mjs')
}
