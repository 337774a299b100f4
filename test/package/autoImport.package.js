// What an editor offers to import, with the tarball installed.
//
// This is what shapes `typesVersions` in package.json. `node10` resolution ignores `exports`, so an
// editor would offer paths that do not load. It reads `typesVersions` backwards, and takes the first
// key that leads to a file. So each key also lists the modules behind its path, and `node_modules/*`,
// which is never offered, hides types.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { exportsOf } from '../../scripts/build/entries.mjs'
import { installTarball, run, writeFiles } from '../support/tarball.js'
import { startTsserver } from '../support/tsserver.js'

const { app } = installTarball()
const ask = startTsserver()
const preferences = { includeCompletionsForModuleExports: true, allowIncompleteCompletions: true }
await ask('configure', { preferences })

const CANNOT_FIND_NAME = 2304
const inRoot = exportsOf('index.js').map(({ name }) => name)
const SOME = ['slugify', 'camelCase', 'split', 'html', 'Units', 'OrdNatural', 'CamelCase', 'Digit']

/** Whatever a shipped declaration file exports, public or not. */
const DECLARED = readdirSync('dist/cjs', { recursive: true })
  .filter(path => path.endsWith('.d.ts'))
  .flatMap(
    path =>
      readFileSync(`dist/cjs/${path}`, 'utf8').match(/(?<=^export (?:declare )?\w+ )\w+/gm) ?? [],
  )

/** Only `exports` hides the package's modules. Without it, an editor sees them all, so try every name. */
describe.each([
  ['node10', 'commonjs', 'ts', [...new Set(DECLARED)]],
  ['nodenext', 'nodenext', 'mts', SOME],
  ['nodenext', 'nodenext', 'cts', SOME],
  ['bundler', 'esnext', 'ts', SOME],
])('under %s resolution, as %s, in a .%s file', (moduleResolution, module, ending, names) => {
  const compilerOptions = { module, moduleResolution, lib: ['es2020'], types: [] }

  describe.each([
    ['no path', []],
    ['other paths', ['literal', 'lite', 'lite/literal', 'fp', 'fp/string', 'case', 'slugify']],
  ])('where the project imports %s', (_, others) => {
    const project = join(app, `${moduleResolution}-${ending}-${others.length}`)
    const file = join(project, `app.${ending}`)
    writeFiles(project, {
      'tsconfig.json': JSON.stringify({ compilerOptions }),
      [`other.${ending}`]: others.map(path => `import 'ponystring/${path}'\n`).join(''),
      [`app.${ending}`]: '',
    })
    const open = lines =>
      ask('updateOpen', { openFiles: [{ file, fileContent: `${lines.join('\n')}\nexport {}` }] })

    test.each(['slugify', 'camelCase', 'split'])(
      'completion offers ponystring first for %s',
      async name => {
        await open([name])
        const { entries } = await ask('completionInfo', { file, line: 1, offset: name.length + 1 })
        const paths = entries.filter(entry => entry.name === name).map(({ source }) => source)
        expect(paths[0]).toBe('ponystring')
        expect(paths.filter(path => path.includes('dist'))).toEqual([])
      },
    )

    test('the quick fix offers ponystring first, and only paths that load and have the name', async () => {
      await open(names.map(name => `export { ${name} }`))
      const offers = []
      for (const [index, name] of names.entries()) {
        const place = { startLine: index + 1, endLine: index + 1, startOffset: 10, endOffset: 11 }
        const fixes = await ask('getCodeFixes', { file, ...place, errorCodes: [CANNOT_FIND_NAME] })
        const paths = fixes
          .filter(({ fixName }) => fixName === 'import')
          .map(({ description }) => description.match(/"(.*)"/)[1])
        if (inRoot.includes(name)) expect(paths[0], name).toBe('ponystring')
        offers.push(...paths.map(path => ({ name, path })))
      }

      await open(offers.map(({ name, path }, at) => `import { ${name} as _${at} } from '${path}'`))
      expect(await ask('semanticDiagnosticsSync', { file })).toEqual([])
      const paths = JSON.stringify([...new Set(offers.map(({ path }) => path))])
      run(app, process.execPath, '-e', `for (const path of ${paths}) require(path), import(path)`)
    })
  })
})
