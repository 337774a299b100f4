import { execSync } from 'node:child_process'
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'

test('in a fresh clone, npm start installs at most 300 MB, and only once', () => {
  const clone = mkdtempSync(join(tmpdir(), 'ponystring-'))
  onTestFinished(() => rmSync(clone, { recursive: true }))
  const files = readdirSync('.').filter(name => /\.(?:json|mjs)$/.test(name))
  const corpus = ['test/package.json', 'test/support/corpus.js']
  const filter = path => !path.endsWith('node_modules')
  for (const path of [...files, ...corpus, 'docs', 'scripts', 'src'])
    cpSync(path, join(clone, path), { recursive: true, filter })

  const env = { ...process.env, npm_config_prefer_offline: 'true', npm_config_audit: 'false' }
  const run = command => execSync(command, { cwd: clone, env, encoding: 'utf8' })
  expect(run('npm start')).toMatch(/Installing[^]*Building[^]*Tuyen ngon/)
  expect(parseInt(run('du -sm node_modules'))).toBeLessThanOrEqual(300)
  expect(run('npm start')).not.toMatch(/Installing|Building/)
})

// An install from git installs the root's development dependencies, and runs their scripts.
test('none of the root’s dependencies compiles when it is installed', () => {
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'))
  const withScripts = Object.keys(packages).filter(path => packages[path].hasInstallScript)
  // esbuild's script only checks its binary.
  expect(withScripts).toEqual(['node_modules/esbuild'])
})
