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

const predicates =
  'equals equalsCanonical equalsIgnoreCase includes startsWith endsWith test isNormalized'

test.each(predicates.split(' '))('%s refuses both texts in one call', name => {
  for (const text of ['guest', p.toUnits('guest')]) {
    expect(() => p[name]('NFC', text)).toThrow(
      new TypeError(`${name}: expected the text in a call of its own: ${name}(x)(text)`),
    )
  }
  expect(['NFC'].map(p[name]).map(holds => typeof holds('NFC'))).toEqual(['boolean'])
})
