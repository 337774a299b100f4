// Prints, as JSON, the paths and code of the tables of one version: tables.mjs [GENERATOR…]
import { readdirSync } from 'node:fs'

const named = process.argv.slice(2).map(name => `${name}.mjs`)
const modules = {}
for (const generator of named.length > 0 ? named : readdirSync('scripts/tables')) {
  const { folder, tables } = await import(`./tables/${generator}`)
  for (const [name, code] of Object.entries(tables))
    modules[`src/${folder}/tables/${name}.ts`] = code
}
console.log(JSON.stringify(modules))
