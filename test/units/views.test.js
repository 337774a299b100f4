// What docs/views.md says of the host, and its example.
import { execFileSync } from 'node:child_process'
import { equals, fromUnits, slice, toUnits } from 'ponystring'
import { expect, test } from 'vitest'

test('workers search one shared buffer', () => {
  const output = execFileSync(process.execPath, ['docs/examples/workers.mjs'], { encoding: 'utf8' })
  expect(output.trim().split('\n').sort()).toEqual(['Tea: 200000', 'coffee: 100000'])
})

test('a clone of a slice has the whole buffer, and a clone of its copy does not', () => {
  const part = slice(0, 2)(toUnits('a'.repeat(1000)))
  const clones = [part, toUnits(part)].map(view => structuredClone(view))
  expect(clones.map(({ buffer }) => buffer.byteLength)).toEqual([2000, 4])
})

test('equal views are two keys, and their strings are one', () => {
  const views = ['a', 'a'].map(toUnits)
  expect([new Set(views).size, new Set(views.map(fromUnits)).size]).toEqual([2, 1])
  expect(equals(views[0])(views[1])).toBe(true)
})
