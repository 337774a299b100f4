// The mistakes that would break one edition and leave the others sound.
import { spawnSync } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'

/** What the check of editions says once a file of the source is edited. */
const faultsAfter = (file, edit) => {
  const folder = mkdtempSync(join(tmpdir(), 'ponystring-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const path of ['src', 'package.json']) cpSync(path, join(folder, path), { recursive: true })
  writeFileSync(join(folder, 'src', file), edit(readFileSync(join('src', file), 'utf8')))
  const args = ['scripts/build/checkEditions.mjs', join(folder, 'src')]
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' })
  expect(status).toBe(1)
  return stderr
}

test('a neighbour cannot read a member of a form', () => {
  const faults = faultsAfter(
    'search/find.ts',
    code => `${code}
    import { NFC } from '../normalize/door/forms.js'
    export const peeked = [NFC.boundary, NFC.length]`,
  )
  expect(faults).toMatch(/In root: .*'boundary' does not exist/)
  expect(faults).toMatch(/In root: .*'length' does not exist/)
})

test.each([
  ['lite', 'normalize/door/lite/marks.ts', /isAbove = \(/],
  ['unicode18', 'case/tables/unicode18/casing.ts', /casingOf = \(/],
])('a variant in %s cannot take an extra parameter', (edition, file, opening) => {
  const faults = faultsAfter(file, code => code.replace(opening, '$&_extra: string, '))
  expect(faults).toMatch(new RegExp(`In ${edition}: .*Expected 2 arguments`))
  expect(faults).not.toContain('In root')
})
