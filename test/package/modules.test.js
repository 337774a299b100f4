import { expect, test } from 'vitest'
import { canHoldState, reexportsOf } from '../../scripts/build/modules.mjs'

test.each([
  ['let cache', true],
  ['export const cache = new Map()', true],
  ['const size = 1, seen = []', true],
  ['const read = memoize(() => 1)', true],
  ['class Cache { static seen = [] }', true],
  ["import { a } from './a.js'; export const f = () => { let b }; const c = 'c'", false],
])('whether %s can hold state', (code, expected) => expect(canHoldState(code)).toBe(expected))

test('exports are found however they are written', () =>
  expect(
    reexportsOf(`// export { gone } from './gone.js'
      export {
        a as b,
        type C,
      } from "./a.js"
      export * from './d.js'`),
  ).toEqual([
    { path: './a.js', name: 'b', local: 'a', isType: false },
    { path: './a.js', name: 'C', local: 'C', isType: true },
    { path: './d.js' },
  ]))

test('an index that defines something is refused', () =>
  expect(() => reexportsOf('export const a = 1')).toThrow('may only re-export'))
