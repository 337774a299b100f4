import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { encodeAs } from 'ponystring'
import { afterAll, expect, test } from 'vitest'
import { textOf } from '../support/corpus.js'

const folder = mkdtempSync(join(tmpdir(), 'ponystring-'))
afterAll(() => rmSync(folder, { recursive: true }))

const normalizeFile = (bytes, ...args) => {
  const file = join(folder, 'input.txt')
  writeFileSync(file, bytes)
  return spawnSync(process.execPath, ['docs/examples/normalize-file.mjs', file, ...args], {
    encoding: 'utf8',
  })
}

const text = `${textOf('cmn_hans')}\n${textOf('kor')}\n`.repeat(8)

test.each([
  ...['utf-8', 'utf-16le', 'utf-16be'].map(encoding => [encoding, false]),
  ...['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'].map(encoding => [encoding, true]),
])('%s, with a mark: %s', (encoding, bom) => {
  const { status, stdout } = normalizeFile(encodeAs(encoding, { bom })(text), 'NFD')
  expect([status, stdout === text.normalize('NFD')]).toEqual([0, true])
})

test('a legacy code page is refused with a way out that works', () => {
  const bytes = encodeAs('windows-1252')('café €5\n')
  expect(normalizeFile(bytes)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/offset 3[^]*NFC windows-1252/),
  })
  expect(normalizeFile(bytes, 'NFC', 'windows-1252').stdout).toBe('café €5\n')
})

test('it reads a code page of the host', () => {
  expect(normalizeFile(Uint8Array.of(0x82, 0xb1, 0x82, 0xf1), 'NFC', 'shift_jis').stdout).toBe(
    'こん',
  )
  expect(normalizeFile(Uint8Array.of(0x61), 'NFC', 'klingon')).toMatchObject({
    status: 1,
    stdout: '',
  })
})

test('binary data gets no advice that would not work', () =>
  expect(normalizeFile(Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex')).stderr).toMatch(
    /binary data[^\n]*\n$/,
  ))
