// Prints, as JSON, the paths and code of the tables of one version: print.mjs [GENERATOR…]
import { readdirSync } from 'node:fs'

const named = process.argv.slice(2).map(name => `${name}.mjs`)
const modules = {}
for (const generator of named.length > 0 ? named : readdirSync('scripts/tables/generators')) {
  const { folder, tables } = await import(`./generators/${generator}`)
  for (const [name, table] of Object.entries(tables)) {
    const { code, lite } = typeof table === 'string' ? { code: table } : table
    modules[`src/${folder}/tables/${name}.ts`] = code
    modules[`src/${folder}/tables/lite/${name}.ts`] = lite
  }
}
console.log(JSON.stringify(modules))
