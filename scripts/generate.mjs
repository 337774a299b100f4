// Writes the modules of every tables/ folder in src/, or those of the generators that are named.
// With --check, fails instead if one is not up to date.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, sep } from 'node:path'

const args = process.argv.slice(2)
const named = args.filter(arg => arg !== '--check').map(name => `${name}.mjs`)

const wanted = new Map()
for (const generator of named.length > 0 ? named : readdirSync('scripts/tables')) {
  const { folder, tables } = await import(`./tables/${generator}`)
  for (const [name, code] of Object.entries(tables))
    wanted.set(`src/${folder}/tables/${name}.ts`, code)
}

const present = readdirSync('src', { recursive: true })
  .map(path => `src/${path.replaceAll(sep, '/')}`)
  .filter(path => /\/tables\/.*\.ts$/.test(path))
const stale = [...new Set([...wanted.keys(), ...(named.length > 0 ? [] : present)])].filter(
  path => !existsSync(path) || readFileSync(path, 'utf8') !== wanted.get(path),
)

if (!args.includes('--check')) {
  for (const path of stale) {
    mkdirSync(dirname(path), { recursive: true })
    if (wanted.has(path)) writeFileSync(path, wanted.get(path))
    else rmSync(path)
  }
} else if (stale.length > 0) {
  console.error(`Out of date, run "npm run generate": ${stale.join(', ')}`)
  process.exitCode = 1
}
