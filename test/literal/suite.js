// The tests of the types, for any version of the compiler.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { compile } from '../support/compile.js'
import { eachCall } from './calls.js'
import { claimsOf, claimsOfPairs, moduleOf, names } from './proof.js'

/** Types of which the compiler knows too little for any result but the widest. */
const VAGUE = [
  'string',
  'any',
  "string & { brand: 'Id' }",
  "'a' & { brand: 'Id' }",
  "`a${string & { brand: 'Id' }}`",
  '`${string}px`',
  '` a_${string}`',
  '`${number}`',
  '`a,${bigint}`',
  'Uppercase<string>',
  "'a' | `b${string}`",
]

const UNNARROWED = ['startsWith', 'endsWith'].map(
  name => `${name}(x)(key) ? typeOf(key).is<'a' | 'b'>() : typeOf(key).is<'a' | 'b'>()`,
)

/** The DOM's types would take longer to read than most of these modules. */
const checkerOf = ts => (code, options) =>
  compile({ code }, { lib: ['lib.es2022.d.ts'], ...options }, ts).errors.map(error =>
    error.slice(0, 300),
  )

export const testLiterals = ts => {
  const errorsIn = checkerOf(ts)

  test.each(names)('the type of %s agrees with the function', name => {
    const claims = claimsOf(name)
    expect(claims.filter(claim => claim.includes('.is<')).length).toBeGreaterThan(1800)
    expect(errorsIn(moduleOf(claims))).toEqual([])
  })

  test('the proof refuses a type that is wrong, too wide, too narrow or any', () => {
    const claims = [
      "typeOf(camelCase('a_b')).is<'ab'>()",
      "typeOf(camelCase('a_b')).admits<'ab'>()",
      "typeOf(camelCase('é')).is<'é'>()",
      "typeOf(null as never).is<'a'>()",
      "typeOf(JSON.parse('1')).admits<'a'>()",
    ]
    expect(errorsIn(moduleOf(claims))).toHaveLength(claims.length)
  })
}

export const testOtherTypes = ts => {
  const errorsIn = checkerOf(ts)

  test.each(VAGUE)(
    'a text of type %s gives the widest type, and as a needle narrows nothing',
    type => {
      const claims = [
        ...eachCall((call, widest) => `typeOf(${call}).is<${widest}>()`),
        ...UNNARROWED,
      ]
      const code = moduleOf(claims.map(claim => `(x: ${type}, key: 'a' | 'b') => ${claim};`))
      expect(errorsIn(code)).toEqual([])
      expect(errorsIn(code, { strict: false })).toEqual([])
    },
  )

  test.each(['string', "'a' | 'b'"])('a parameter that extends %s gives text', constraint => {
    const claims = eachCall((call, type) => [
      `<X extends ${constraint}>(x: X): ${type} => ${call};`,
      `<X extends ${constraint}>(x: X) => ${call}.${type === 'string' ? 'charAt(0)' : 'map(trim)'};`,
    ])
    expect(errorsIn(moduleOf(claims.flat()))).toEqual([])
  })

  test('two functions in one array keep their own results', () =>
    expect(errorsIn(moduleOf(claimsOfPairs()))).toEqual([]))

  test('unions, enums, guards and pipes have the types that they should', () =>
    expect(errorsIn(readFileSync('test/literal/unknown.fixture.ts', 'utf8'))).toEqual([]))
}
