// Builds dist/: tsc compiles and inlines the const enums, Rollup and esbuild write each format.
import { spawnSync } from 'node:child_process'
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { rollup } from 'rollup'
import configs from '../../rollup.config.mjs'
import { writeCdn } from './cdn.mjs'
import { EDITIONS } from './editions.mjs'
import { editionEntries, entries, literalEntry, paths } from './entries.mjs'
import { importsOf } from './modules.mjs'
import { stringEntry } from './stringEntry.mjs'
import { placerOf } from './variants.mjs'

const write = (path, text) => {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text)
}

const writeEntry = (name, { code, types = code }) => {
  write(`build/entry/${name}.js`, code)
  write(`build/entry/${name}.d.ts`, types)
}

const writeModules = async () => {
  // The first bundle parses every module, and the others take them from its cache.
  let cache
  for (const { output, ...input } of configs) {
    const bundle = await rollup({ ...input, cache })
    cache ??= bundle.cache
    for (const options of [output].flat()) await bundle.write(options)
  }
}

/** Ships the declarations of each path and those they refer to, which leaves out the internal ones. */
const writeTypes = () => {
  const modules = new Set(['index', ...paths().map(name => join('entry', name))])
  for (const module of modules) {
    const types = readFileSync(`build/${module}.d.ts`, 'utf8')
    for (const format of ['esm', 'cjs']) write(`dist/${format}/${module}.d.ts`, types)
    for (const { path } of importsOf(types)) modules.add(join(module, '..', path.slice(0, -3)))
  }
}

process.chdir(fileURLToPath(new URL('../..', import.meta.url)))
for (const folder of ['build', 'dist']) rmSync(folder, { recursive: true, force: true })

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
if (spawnSync(process.execPath, [tsc], { stdio: 'inherit' }).status !== 0) process.exit(1)

for (const entry of entries()) writeEntry(entry.name, entry)
writeEntry('fp/string', stringEntry())
writeEntry('literal', literalEntry())

const placeIn = Object.fromEntries(Object.keys(EDITIONS).map(name => [name, placerOf(name)]))
for (const { edition, name, module, hasDefault } of editionEntries()) {
  const allOf = path => {
    const from = `from '${'../'.repeat(name.split('/').length)}${path}'\n`
    return `export * ${from}${hasDefault ? `export { default } ${from}` : ''}`
  }
  writeEntry(name, { code: allOf(placeIn[edition](module)), types: allOf(module) })
}

// esbuild works in a process of its own, and so beside Rollup.
const cdns = Object.entries(EDITIONS).flatMap(([name, { cdn }]) =>
  cdn ? writeCdn(cdn, placeIn[name]) : [],
)
await Promise.all([...cdns, writeModules()])
writeTypes()

write('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n')
rmSync('build', { recursive: true })
