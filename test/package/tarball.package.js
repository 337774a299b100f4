import { spawnSync } from 'node:child_process'
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { folders, paths } from '../../scripts/build/entries.mjs'
import { brokenLinksOf, pages } from '../support/examples.js'

const folder = mkdtempSync(join(tmpdir(), 'ponystring-'))
const app = join(folder, 'app')
let tarball

const run = (cwd, command, ...args) => {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8' })
  expect(status, stdout + stderr).toBe(0)
  return stdout.trim()
}
const tool = name => resolve('node_modules/.bin', name)

beforeAll(() => {
  // Packing the checkout itself would rebuild dist/ under the other tests, so a copy is packed.
  const copy = join(folder, 'package')
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'))
  for (const path of [
    ...manifest.files.filter(entry => entry[0] !== '!'),
    'LICENSE',
    'README.md',
  ]) {
    cpSync(path, join(copy, path), { recursive: true })
  }
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }))
  tarball = join(copy, run(copy, 'npm', 'pack', '--silent'))

  mkdirSync(app)
  writeFileSync(join(app, 'package.json'), '{}')
  run(app, 'npm', 'install', '--offline', '--no-audit', tarball)
  // One folder up, where the app finds it; the package itself must not have brought it.
  expect(existsSync(join(app, 'node_modules/fp-ts'))).toBe(false)
  mkdirSync(join(folder, 'node_modules'))
  symlinkSync(resolve('node_modules/fp-ts'), join(folder, 'node_modules/fp-ts'), 'junction')
})

afterAll(() => rmSync(folder, { recursive: true }))

test.each([
  ['import', 'module', 'import(path)'],
  ['require', 'commonjs', 'require(path)'],
])('every path loads with %s, and no internal one does', (_, type, loader) => {
  const script = `
    const load = async path => ${loader}
    const main = async () => {
      const root = await load('ponystring')
      const wrong = []
      for (const name of ${JSON.stringify(paths())}) {
        const exported = Object.entries(await load('ponystring/' + name))
        const isRoots = ['fp', 'fp/string', 'unicode18'].includes(name) || exported.every(([key, value]) => root[key === 'default' ? name : key] === value)
        if (name in root && !exported.some(([key]) => key === 'default')) wrong.push(name)
        if (exported.length === 0 || !isRoots) wrong.push(name)
      }
      for (const path of ['core', 'trie', 'core/read/read', 'dist/esm/core/read/read.js']) {
        await load('ponystring/' + path).then(() => wrong.push(path), () => {})
      }
      if ((await load('ponystring/fp/string')).nfc !== root.nfc) wrong.push('fp/string')
      const later = await load('ponystring/unicode18')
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
  expect(run(app, tool('tsc'), ...options.split(' '), file)).toBe('')
})

test('the links of the installed guides lead somewhere', () =>
  expect(pages.flatMap(page => brokenLinksOf(join(app, 'node_modules/ponystring', page)))).toEqual(
    [],
  ))

test('the tarball is under 2.2 MB', () => expect(statSync(tarball).size).toBeLessThan(2_200_000))

test('a file for a CDN can be found by its path', () => {
  const script = "import('ponystring/dist/cdn/trim.js').then(it => console.log(it.trim(' a')))"
  expect(run(app, process.execPath, '-e', script)).toBe('a')
})

test('publint is clean', () =>
  expect(run(app, tool('publint'), '--strict', tarball)).not.toMatch(/Errors|Warnings/))

test('arethetypeswrong is clean', () => {
  const checked = ['.', ...folders(), 'nfc', 'fp/string', 'unicode18']
  expect(
    run(app, tool('attw'), tarball, '--no-definitely-typed', '--entrypoints', ...checked),
  ).toContain('No problems found')
})
