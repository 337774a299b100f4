import * as p from 'ponystring'
import { expect, test } from 'vitest'
import { firstCallOf } from '../support/firstCalls.js'

const takeAnything = ['isUnits', 'isHtml', 'stringOf', 'json', 'sqlValue']

test.each(Object.keys(p).filter(name => !takeAnything.includes(name)))(
  '%s refuses a wrong type by name',
  name => {
    const args = firstCallOf(name)
    for (const run of args ? [p[name], p[name](...args)] : [p[name]]) {
      for (const wrong of [null, true, Symbol('wrong')]) {
        expect(() => run(wrong, wrong)).toThrow(TypeError)
        expect(() => run(wrong, wrong)).toThrow(new RegExp(`^${name}: expected `))
      }
    }
  },
)

test('a wrong option is named as an option, with a type that JavaScript has', () => {
  expect(() => p.truncate(8, { omission: '' })).toThrow(
    'truncate: expected one of the options unit, ellipsis, position, got "omission"',
  )
  expect(() => p.wrap(8, { indent: 2 })).toThrow(
    'wrap: expected indent to be of type string or Uint16Array, got number',
  )
})
