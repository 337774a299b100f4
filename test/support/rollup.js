import { resolve } from 'node:path'
import { rollup } from 'rollup'

let cache

/** One export of an import path, bundled alone. `output` has Rollup's options. */
export const bundleWithRollup = async (name, from, output = {}) => {
  const module = resolve(
    `dist/esm/${from === 'ponystring' ? 'index' : from.replace('ponystring', 'entry')}.js`,
  )
  const entry = {
    resolveId: id => (id === name ? id : null),
    load: id => (id === name ? `export { ${name} } from ${JSON.stringify(module)}` : null),
  }
  // Every module counts as having side effects here, so the code itself has to be free of them.
  const bundle = await rollup({ input: name, plugins: [entry], cache })
  cache = bundle.cache
  return (await bundle.generate(output)).output[0].code
}
