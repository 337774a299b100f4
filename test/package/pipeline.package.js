import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { typeErrorsIn } from '../support/compile.js'

test("the chunk functions compile as stages of Node's pipeline", () => {
  const stages = readFileSync('test/package/pipeline.fixture.ts', 'utf8')
  expect(typeErrorsIn({ stages }, { types: ['node'] })).toEqual([])
})
