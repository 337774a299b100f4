import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { installed } from '../../engines/run.mjs'

// 5.7 made typed arrays generic, so 5.6 is the last of the old kind.
test.each(['5.0', '5.6'])('the types hold in TypeScript %s', version => {
  const tsc = installed(`typescript-${version}/bin/tsc`)
  const options = '--noEmit --strict --target es2018 --module nodenext --types fp-ts'.split(' ')
  const { status, stdout } = spawnSync(
    process.execPath,
    [tsc, ...options, 'test/package/types.fixture.ts'],
    { encoding: 'utf8' },
  )
  expect([status, stdout]).toEqual([0, ''])
})
