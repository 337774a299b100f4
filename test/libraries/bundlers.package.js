// A small application, built for production from the installed tarball, and then run.
import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { runInNewContext } from 'node:vm'
import { gzipSync } from 'node:zlib'
import * as esbuild from 'esbuild'
import TerserPlugin from 'terser-webpack-plugin'
import * as vite from 'vite'
import { describe, expect, test } from 'vitest'
import faultyWebpack from 'webpack'
import webpack from 'webpack-5.99'
import { installTarball, writeFiles } from '../support/tarball.js'
import { aliasFor, ALL_ON_LITE, AS_IMPORTED, MIXED_IMPORTS, ROOT_BYTES } from './alias.js'

const { app } = installTarball()
cpSync('test/libraries/app.fixture.js', join(app, 'main.mjs'))
writeFileSync(join(app, 'trim.cjs'), "globalThis.result = require('ponystring/trim').trim(' a ')")

const withEsbuild = platform => async entry => {
  const options = { bundle: true, minify: true, write: false, platform }
  return (await esbuild.build({ ...options, entryPoints: [entry] })).outputFiles[0].text
}

const withWebpack = (compile, extra) => async entry => {
  const output = { path: app, filename: 'out.js' }
  const options = { mode: 'production', context: app, entry, output, ...extra }
  expect((await promisify(compile)(options)).compilation.errors).toEqual([])
  return readFileSync(join(app, 'out.js'), 'utf8')
}

const withVite = extra => async input => {
  const build = { write: false, rollupOptions: { input, output: { format: 'iife' } } }
  const options = { root: app, mode: 'production', configFile: false, logLevel: 'error', build }
  return (await vite.build({ ...options, ...extra })).output[0].code
}

const bundlers = {
  webpack: withWebpack(webpack),
  'webpack 5.114.1 with Terser': withWebpack(faultyWebpack, {
    optimization: { minimizer: [new TerserPlugin()] },
  }),
  Vite: withVite(),
  esbuild: withEsbuild('browser'),
  'esbuild for Node': withEsbuild('node'),
}

const resultOf = code => runInNewContext(`${code};result`)

describe.each(Object.entries(bundlers))('%s', (_, bundle) => {
  test('builds an application that works, without what it does not use', async () => {
    const code = await bundle(join(app, 'main.mjs'))
    expect(JSON.parse(resultOf(code))).toEqual([
      '<a href="/r/creme-brulee-berries">Crème brûlée …</a>',
      'w6k=',
      [22, 8, 9],
      ['Pad', 'Thai'],
    ])
    expect(code).not.toContain('decodeEntities')
  })

  test('makes a small bundle of one required function', async () => {
    const code = await bundle(join(app, 'trim.cjs'))
    expect(resultOf(code)).toBe('a')
    expect(code.length).toBeLessThan(2500)
  })
})

test.each([
  ['Vite', withVite],
  ['webpack', extra => withWebpack(webpack, extra)],
])("the guide's alias for %s puts an app and its dependencies on lite", async (name, bundler) => {
  const entry = join(app, 'mixed.mjs')
  writeFiles(app, {
    ...MIXED_IMPORTS,
    'mixed.mjs': "import { results } from './mixed.js'\nglobalThis.result = results",
  })
  const [mixed, aliased] = [await bundler()(entry), await bundler(aliasFor(name))(entry)]
  expect([resultOf(mixed), resultOf(aliased)]).toEqual([AS_IMPORTED, ALL_ON_LITE])
  expect(gzipSync(aliased).length).toBeLessThan(gzipSync(mixed).length - ROOT_BYTES)
})

test("webpack 5.114.1's own minimizer breaks a nested call, also without the library", async () => {
  const entry = join(app, 'nested.mjs')
  writeFileSync(
    entry,
    'const f = x => x + 1, g = x => x * 2; globalThis.result = f(g(globalThis.y))',
  )
  const code = await withWebpack(faultyWebpack)(entry)
  expect(() => resultOf(code)).toThrow('g is not defined')
})
