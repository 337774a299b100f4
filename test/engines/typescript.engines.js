import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { describe, expect, test } from 'vitest'
import { installed } from './run.mjs'
import { testLiterals, testOtherTypes } from '../literal/suite.js'
import { DROP_INS, dropInWith, typeFaultsIn } from '../support/compile.js'

const OLDEST = '5.0'

// 5.7 made typed arrays generic, so 5.6 is the last of the old kind.
describe.each([OLDEST, '5.6'])('in TypeScript %s', version => {
  const compiler = installed(`typescript-${version}`)
  const ts = createRequire(import.meta.url)(compiler)

  test('the types hold', () => {
    const options = '--noEmit --strict --target es2018 --module nodenext --types fp-ts'.split(' ')
    const { status, stdout } = spawnSync(
      process.execPath,
      [`${compiler}/bin/tsc`, ...options, 'package/types.fixture.ts'],
      { cwd: 'test', encoding: 'utf8' },
    )
    expect([status, stdout]).toEqual([0, ''])
  })

  test('a program for fp-ts/string compiles against both, and infers no any', () => {
    expect(typeFaultsIn({ ...DROP_INS.map(dropInWith) }, ts)).toEqual([])
  })

  describe('ponystring/literal', () => {
    if (version === OLDEST) testLiterals(ts)
    testOtherTypes(ts)
  })
})
