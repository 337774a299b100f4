import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { writeFiles } from '../support/tarball.js'

/** Runs the check on a source of these files, and expects this fault, or none if it is empty. */
const expectFault = (files, fault) => {
  const root = mkdtempSync(join(tmpdir(), 'ponystring-'))
  writeFiles(root, { 'case/door/mapping.ts': '', ...files })
  const result = spawnSync(process.execPath, ['scripts/build/layers.mjs', root], {
    encoding: 'utf8',
  })
  rmSync(root, { recursive: true })
  expect(result).toMatchObject({ status: fault ? 1 : 0, stderr: expect.stringContaining(fault) })
}

const importing = path => `import type { X } from '${path}'`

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
])('the check of layers, where %s imports from %s', (folder, other, fault) =>
  expectFault({ [`${folder}/one.ts`]: importing(`../${other}`) }, fault),
)

const chain = { 'case/a.ts': importing('./b.js'), 'case/b.ts': importing('./c.js') }

test.each([
  ['no circle', { 'case/c.ts': '', 'case/d.ts': importing('./c.js') }, ''],
  ['a circle of types', { 'case/c.ts': importing('./a.js') }, 'A circle'],
  [
    'a circle in lite alone',
    { 'case/c.ts': '', 'case/lite/c.ts': importing('../a.js') },
    'A circle',
  ],
])('the check of layers, with %s', (_, files, fault) => expectFault({ ...chain, ...files }, fault))
