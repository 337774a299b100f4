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
