// An app that imports both editions by every kind of path, for the guide's aliases.
import { guideExamples } from '../support/examples.js'

/** The options that the guide gives for a bundler. */
export const aliasFor = bundler => {
  const { source } = guideExamples('javascript').find(({ page }) => page === 'docs/unicode.md')
  const options = source.split('\n\n').find(part => part.startsWith(`// ${bundler}\n`))
  return new Function(`return { ${options} }`)()
}

// Only lite gives ɤ a capital, which Unicode 16 added. So each result shows its edition.
export const MIXED_IMPORTS = {
  'node_modules/ponystring-plugin/package.json': '{ "name": "ponystring-plugin" }',
  'node_modules/ponystring-plugin/index.js':
    "exports.shout = text => require('ponystring/toUpperCase').toUpperCase(text)",
  'node_modules/titles/package.json': '{ "name": "titles", "type": "module", "main": "index.js" }',
  'node_modules/titles/index.js': "export { capitalize as title, slugify } from 'ponystring'",
  'mixed.js': `import { upperFirst } from 'ponystring/case'
    import * as S from 'ponystring/fp/string'
    import { toUpperCase } from 'ponystring/lite'
    import capitalize from 'ponystring/lite/capitalize'
    import { shout } from 'ponystring-plugin'
    import { slugify, title } from 'titles'
    const ways = [toUpperCase, capitalize, upperFirst, S.toUpperCase, shout, title]
    export const results = ways.map(way => way('ɤ')).join('') + slugify('Été 2020')`,
}

export const AS_IMPORTED = '\uA7CB\uA7CBɤɤɤɤete-2020'
export const ALL_ON_LITE = `${'\uA7CB'.repeat(6)}ete-2020`

/** The root's tables and kernels for these functions weigh more than this, gzipped. */
export const ROOT_BYTES = 17_000
