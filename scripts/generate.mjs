// Writes every src/*/tables/ module. With --check, fails instead if one is not up to date.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'

const source = new URL('../src/', import.meta.url)
const generators = new URL('tables/', import.meta.url)
const stale = []

for (const generator of readdirSync(generators)) {
  const { tables } = await import(new URL(generator, generators))
  const folder = new URL(`${generator.replace('.mjs', '')}/tables/`, source)
  const files = new Map(Object.entries(tables).map(([name, code]) => [`${name}.ts`, code]))
  const present = existsSync(folder) ? readdirSync(folder) : []

  for (const file of new Set([...files.keys(), ...present])) {
    const url = new URL(file, folder)
    if (present.includes(file) && readFileSync(url, 'utf8') === files.get(file)) continue
    if (process.argv.includes('--check')) stale.push(url.href.slice(source.href.length))
    else if (!files.has(file)) rmSync(url)
    else {
      mkdirSync(folder, { recursive: true })
      writeFileSync(url, files.get(file))
    }
  }
}

if (stale.length > 0) {
  console.error(`Out of date, run "npm run generate": ${stale.join(', ')}`)
  process.exitCode = 1
}
