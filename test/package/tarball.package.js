import { spawnSync } from 'node:child_process'
import {
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import * as literal from 'ponystring/literal'
import { expect, test } from 'vitest'
import { folders, paths } from '../../scripts/build/entries.mjs'
import { eachCall } from '../literal/calls.js'
import { brokenLinksOf, guideExamples, pages } from '../support/examples.js'
import { createApp, installTarball, run, tool } from '../support/tarball.js'

const { folder, app, tarball } = installTarball()
// One folder up, where the app finds it.
mkdirSync(join(folder, 'node_modules'))
symlinkSync(resolve('test/node_modules/fp-ts'), join(folder, 'node_modules/fp-ts'), 'junction')

test('the package does not bring fp-ts', () =>
  expect(existsSync(join(app, 'node_modules/fp-ts'))).toBe(false))

test('pnpm refuses to build the package from git, and installs the tarball', () => {
  const clone = join(folder, 'clone')
  cpSync('package.json', join(clone, 'package.json'))
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.com']
  for (const args of [['init'], ['add', '.'], [...author, 'commit', '-m', 'Start']])
    run(clone, 'git', ...args)

  const cwd = createApp(join(folder, 'pnpm'))
  const add = ['add', '--offline', `--store-dir=${join(folder, 'store')}`]
  const fromGit = spawnSync(tool('pnpm'), [...add, `git+${pathToFileURL(clone)}`], { cwd })
  expect(String(fromGit.stdout)).toContain('GIT_DEP_PREPARE_NOT_ALLOWED')
  run(cwd, tool('pnpm'), ...add, tarball)
  expect(run(cwd, process.execPath, '-p', "require('ponystring').slugify('É b')")).toBe('e-b')
})

/** The size of each file that `require` opens for a path. */
const sizesRequiredBy = path => {
  const script = `require('${path}')
    JSON.stringify(Object.keys(require.cache).map(file => fs.statSync(file).size))`
  return JSON.parse(run(app, process.execPath, '-p', script))
}

test('require opens a few files, however many modules there are', () =>
  expect(sizesRequiredBy('ponystring').length).toBeLessThanOrEqual(5))

test.each(['trim', 'padStart', 'split', 'includes'])(
  'require of %s reads under a fifth of the code',
  name => {
    const bytesOf = path => sizesRequiredBy(path).reduce((sum, size) => sum + size)
    expect(bytesOf(`ponystring/${name}`)).toBeLessThan(bytesOf('ponystring') / 5)
  },
)

test.each([
  ['import', 'module', 'import(path)'],
  ['require', 'commonjs', 'require(path)'],
])('every path loads with %s, and no internal one does', (_, type, loader) => {
  const script = `
    const load = async path => ${loader}
    const main = async () => {
      const root = await load('ponystring')
      const lite = await load('ponystring/lite')
      const wrong = []
      for (const path of ${JSON.stringify(paths())}) {
        const name = path.replace('lite/', '')
        const whole = name === path ? root : lite
        const exported = await load('ponystring/' + path)
        const keys = Object.keys(exported)
        const isShared = ['fp', 'unicode18', 'lite'].includes(name.split('/')[0]) || keys.every(key => whole[key === 'default' ? name : key] === exported[key])
        const isTwin = keys.sort().join() === Object.keys(await load('ponystring/' + name)).sort().join()
        if (keys.length === 0 || !isShared || !isTwin || (name in root && !keys.includes('default'))) wrong.push(path)
      }
      for (const path of ['core', 'trie', 'core/read/read', 'dist/esm/core/read/read.js']) {
        await load('ponystring/' + path).then(() => wrong.push(path), () => {})
      }
      if ((await load('ponystring/fp/string')).nfc !== root.nfc) wrong.push('fp/string')
      if ((await load('ponystring/lite/fp/string')).nfc !== lite.nfc) wrong.push('lite/fp/string')
      if ((await load('ponystring/lite/fp')).EqCaseless === (await load('ponystring/fp')).EqCaseless) wrong.push('lite/fp')
      const later = await load('ponystring/unicode18')
      for (const [name, value] of Object.entries(await load('ponystring/unicode18/literal'))) if (value !== later[name]) wrong.push(name)
      console.log(JSON.stringify([root.nfc('e\\u0301'), later.toUpperCase('ɤ'), wrong]))
    }
    main()`
  expect(JSON.parse(run(app, process.execPath, `--input-type=${type}`, '-e', script))).toEqual([
    'é',
    '\uA7CB',
    [],
  ])
})

test.each([
  ['bundler', 'esnext', 'app.ts'],
  ['nodenext', 'nodenext', 'app.mts'],
  ['nodenext', 'nodenext', 'app.cts'],
  ['node10', 'commonjs', 'app.ts'],
])('the types hold under %s resolution, as %s, in %s', (resolution, module, file) => {
  cpSync('test/package/types.fixture.ts', join(app, file))
  const options = `--noEmit --strict --esModuleInterop --target es2018 --ignoreDeprecations 6.0 --moduleResolution ${resolution} --module ${module}`
  expect(run(app, resolve('node_modules/.bin/tsc'), ...options.split(' '), file)).toBe('')
})

test.each([
  ['bundler', 'esnext', 'library.ts'],
  ['nodenext', 'nodenext', 'library.cts'],
  ['node10', 'commonjs', 'library.ts'],
])(
  "under %s, a user's declarations name the types of literal by its path",
  (resolution, module, file) => {
    const names = Object.keys(literal)
    const firstCalls = eachCall(call => call.match(/^(\w+\([^x()]*\))\(/)?.[1] ?? []).flat()
    const values = [
      ...names,
      ...firstCalls,
      '<X extends string>(x: X) => concat(JSON.parse(x), x + x)(x)',
      ...eachCall(call => `<X extends string>(x: X) => ${call}`),
    ]
    const lines = values.map((value, at) => `export const it${at} = ${value}`)
    writeFileSync(
      join(app, file),
      `import { ${names} } from 'ponystring/literal'\n${lines.join('\n')}`,
    )
    const options = `--declaration --emitDeclarationOnly --strict --lib es2020 --ignoreDeprecations 6.0 --moduleResolution ${resolution} --module ${module}`
    run(app, resolve('node_modules/.bin/tsc'), ...options.split(' '), file)
    const declarations = readFileSync(join(app, file.replace('.', '.d.')), 'utf8')
    expect(declarations).toContain('trim.Result<X>')
    expect(declarations).not.toMatch(/dist\/|=> any/)
  },
)

test('the links of the installed guides lead somewhere', () =>
  expect(pages.flatMap(page => brokenLinksOf(join(app, 'node_modules/ponystring', page)))).toEqual(
    [],
  ))

test('the tarball is under 4 MB and 4,800 files', () => {
  expect(statSync(tarball).size).toBeLessThan(4_000_000)
  expect(run(app, 'tar', '-tf', tarball).split('\n').length).toBeLessThan(4800)
})

test.each([
  ['require', 'commonjs', "require('ponystring')"],
  ['import', 'module', "await import('ponystring')"],
])('an error after %s points at a line that can be read', (_, type, library) => {
  const script = `try { (${library}).repeat(-1) } catch (error) { console.log(error.stack) }`
  const stack = run(app, process.execPath, `--input-type=${type}`, '-e', script)
  const [, file, line] = stack.match(/repeat \((?:file:\/\/)?(.*):(\d+):\d+\)/)
  expect(readFileSync(file, 'utf8').split('\n')[line - 1]).toMatch(/^ {2,}\S.{10,100}$/)
})

test('the modules keep their comments', () => {
  const [summary] = readFileSync('src/transform/trim.ts', 'utf8').match(/^ \* .*/m)
  const module = join(app, 'node_modules/ponystring/dist/esm/transform/trim.js')
  expect(readFileSync(module, 'utf8')).toContain(summary)
})

test('a file for a CDN can be found by its path', () => {
  const script = "import('ponystring/dist/cdn/trim.js').then(it => console.log(it.trim(' a')))"
  expect(run(app, process.execPath, '-e', script)).toBe('a')
})

test.each(['', '.lite', '.unicode18'])(
  'ponystring%s.min.js is shipped, and has every function',
  edition => {
    const script = `import('ponystring/dist/ponystring${edition}.min.js').then(it =>
    console.log(it.slugify('É b'), String(Object.keys(it)) === String(Object.keys(require('ponystring')).sort())))`
    expect(run(app, process.execPath, '-e', script)).toBe('e-b true')
  },
)

test("the guide's esbuild command makes one file, lighter than its functions' own files", async () => {
  const [{ source }] = guideExamples('sh').filter(each => each.source.includes('esbuild'))
  mkdirSync(join(app, 'node_modules/.bin'))
  symlinkSync(resolve('node_modules/.bin/esbuild'), join(app, 'node_modules/.bin/esbuild'))
  run(app, 'sh', '-c', `export npm_config_offline=true; ${source}`)

  const code = readFileSync(join(app, 'text.js'), 'utf8')
  const made = await import(`data:text/javascript,${encodeURIComponent(code)}`)
  expect(Object.keys(made)).toEqual(['highlightQuery', 'rankByQuery'])
  expect(made.rankByQuery('creme')(['Tea', 'Crème'])).toEqual(['Crème'])
  const apart = Object.keys(made).map(name => readFileSync(`dist/cdn/lite/${name}.js`, 'utf8'))
  expect(code.length).toBeLessThan(0.7 * apart.join('').length)
})

test('under node10, a type still comes from the paths that editors used to offer', () => {
  const imports = ['', '/core/types'].map(
    (path, at) => `import type { Units as Units${at} } from 'ponystring/dist/cjs${path}'`,
  )
  writeFileSync(join(app, 'old.ts'), imports.join('\n'))
  const options =
    '--noEmit --lib es2020 --ignoreDeprecations 6.0 --moduleResolution node10 --module commonjs'
  expect(run(app, resolve('node_modules/.bin/tsc'), ...options.split(' '), 'old.ts')).toBe('')
})

test('publint is clean', () =>
  expect(run(app, tool('publint'), '--strict', tarball)).not.toMatch(/Errors|Warnings/))

test('arethetypeswrong is clean', () => {
  const checked = [
    '.',
    ...folders(),
    'nfc',
    'fp/string',
    'unicode18',
    'lite',
    'lite/nfc',
    'lite/search',
    'lite/fp',
    'lite/fp/string',
    'lite/literal',
    'unicode18/literal',
  ]
  expect(
    run(app, tool('attw'), tarball, '--no-definitely-typed', '--entrypoints', ...checked),
  ).toContain('No problems found')
})
