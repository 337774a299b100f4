import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, test } from 'vitest'

test('the check of layers finds a cycle between folders', () => {
  const root = mkdtempSync(join(tmpdir(), 'ponystring-'))
  for (const [folder, other] of ['ab', 'ba']) {
    mkdirSync(join(root, folder))
    writeFileSync(join(root, folder, 'one.ts'), `import { x } from '../${other}/two.js'`)
  }
  const result = spawnSync(process.execPath, ['scripts/layers.mjs', root], { encoding: 'utf8' })
  rmSync(root, { recursive: true })
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('a -> b -> a') })
})
