import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, test } from 'vitest'

test.each([
  ['transform', 'encoding', ''],
  ['encoding', 'transform', 'encoding may not import from transform'],
  ['regexp', 'normalize', 'regexp may not import from normalize'],
  ['core', 'index.js', 'core may not import from index.js'],
  ['search', 'case/door/mapping.js', ''],
  ['search', 'case/caseFold.js', ''],
  ['search', 'case/internal/mapCase.js', 'is behind the door of case'],
  ['search', 'case/tables/casing.js', 'is behind the door of case'],
  ['search', 'case/door/lite/mapping.js', 'is behind the door of case'],
  ['misc', 'core', 'gives misc no layer'],
])('the check of layers, where %s imports from %s', (folder, other, fault) => {
  const root = mkdtempSync(join(tmpdir(), 'ponystring-'))
  for (const path of [folder, 'case/door']) mkdirSync(join(root, path), { recursive: true })
  writeFileSync(join(root, folder, 'one.ts'), `import type { X } from '../${other}'`)
  const result = spawnSync(process.execPath, ['scripts/build/layers.mjs', root], {
    encoding: 'utf8',
  })
  rmSync(root, { recursive: true })
  expect(result).toMatchObject({ status: fault ? 1 : 0, stderr: expect.stringContaining(fault) })
})
