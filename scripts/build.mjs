// Builds dist/: tsc compiles and inlines the const enums, Rollup writes each format.
import { spawnSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { rollup } from 'rollup'
import configs from '../rollup.config.mjs'
import { writeEdition } from './editions.mjs'
import { entries, paths } from './entries.mjs'
import { EDITIONS } from './versions.mjs'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))
for (const folder of ['build', 'dist']) rmSync(folder, { recursive: true, force: true })

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
if (spawnSync(process.execPath, [tsc], { stdio: 'inherit' }).status !== 0) process.exit(1)

mkdirSync('build/entry')
for (const edition of Object.keys(EDITIONS)) {
  writeEdition(edition)
  writeFileSync(`build/entry/${edition}.js`, `export * from '../${edition}/index.js'\n`)
  writeFileSync(`build/entry/${edition}.d.ts`, "export * from '../index.js'\n")
}
for (const { name, code } of entries()) {
  for (const extension of ['js', 'd.ts']) writeFileSync(`build/entry/${name}.${extension}`, code)
}

for (const { output, ...input } of configs) {
  const bundle = await rollup(input)
  for (const options of [output].flat()) await bundle.write(options)
}

/** Ships a declaration file and those it refers to, which leaves out the internal ones. */
const shipTypes = path => {
  if (existsSync(`dist/esm/${path}`)) return
  for (const format of ['esm', 'cjs']) cpSync(`build/${path}`, `dist/${format}/${path}`)
  const types = readFileSync(`build/${path}`, 'utf8')
  for (const [, module] of types.matchAll(/['"](\.\.?\/[\w./]+)\.js['"]/g)) {
    shipTypes(join(dirname(path), `${module}.d.ts`))
  }
}
shipTypes('index.d.ts')
for (const name of paths()) shipTypes(`entry/${name}.d.ts`)

writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n')
rmSync('build', { recursive: true })
