// Fails if the folders of src/ import one another in a cycle, or if any imports fp.
import { readdirSync, readFileSync } from 'node:fs'
import { join, relative, sep } from 'node:path'

const root = process.argv[2] ?? 'src'
const imports = new Map()
for (const file of readdirSync(root, { recursive: true }).filter(path => path.endsWith('.ts'))) {
  const [folder] = file.split(sep)
  if (!imports.has(folder)) imports.set(folder, new Set())
  for (const [, path] of readFileSync(join(root, file), 'utf8').matchAll(/from '(\.[^']*)'/g)) {
    const [target] = relative(root, join(root, file, '..', path)).split(sep)
    if (target !== folder) imports.get(folder).add(target)
  }
}

const follow = path => {
  for (const next of imports.get(path.at(-1)) ?? []) {
    if (!path.includes(next) && next !== 'fp') follow([...path, next])
    else {
      console.error(`Imports run against the layers: ${[...path, next].join(' -> ')}`)
      process.exit(1)
    }
  }
}
for (const folder of imports.keys()) follow([folder])
