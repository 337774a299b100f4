import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { afterAll, expect } from 'vitest'

/** Runs a command that must succeed, and gives its output. */
export const run = (cwd, command, ...args) => {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8' })
  expect(status, stdout + stderr).toBe(0)
  return stdout.trim()
}

export const tool = name => resolve('test/libraries/node_modules/.bin', name)

/** Writes a record of paths and their texts into a folder. */
export const writeFiles = (folder, files) => {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), text)
  }
}

export const createApp = path => {
  mkdirSync(path)
  writeFileSync(join(path, 'package.json'), '{}')
  return path
}

/** Packs the package and installs it in an `app`, in a `folder` that goes after the file's last test. */
export const installTarball = (parent = tmpdir()) => {
  const folder = mkdtempSync(join(parent, 'ponystring-'))
  afterAll(() => rmSync(folder, { recursive: true }))

  // Packing the checkout itself would rebuild dist/ under the other tests, so a copy is packed.
  const copy = join(folder, 'package')
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'))
  for (const path of [...manifest.files.filter(entry => entry[0] !== '!'), 'LICENSE', 'README.md'])
    cpSync(path, join(copy, path), { recursive: true })
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }))
  const tarball = join(copy, run(copy, 'npm', 'pack', '--silent'))

  const app = createApp(join(folder, 'app'))
  run(app, 'npm', 'install', '--offline', '--no-audit', tarball)
  return { folder, app, tarball }
}
