import { execSync } from 'node:child_process'
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'

test('in a fresh clone, npm start installs only what it needs, and only once', () => {
  const clone = mkdtempSync(join(tmpdir(), 'ponystring-'))
  onTestFinished(() => rmSync(clone, { recursive: true }))
  const files = readdirSync('.').filter(name => /\.(?:json|mjs)$/.test(name))
  for (const path of [...files, 'docs', 'scripts', 'src', 'test/support/corpus.js'])
    cpSync(path, join(clone, path), { recursive: true })

  const env = { ...process.env, npm_config_prefer_offline: 'true', npm_config_audit: 'false' }
  const start = () => execSync('npm start', { cwd: clone, env, encoding: 'utf8' })
  expect(start()).toMatch(/Installing[^]*Building[^]*Tuyen ngon/)
  expect(existsSync(join(clone, 'node_modules/vitest'))).toBe(false)
  expect(start()).not.toMatch(/Installing|Building/)
})
