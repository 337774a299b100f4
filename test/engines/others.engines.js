import { expect, test } from 'vitest'
import { engines, runOn } from './run.mjs'
import { answers, questions } from './answers.js'

test.concurrent.each(Object.keys(engines))('the same answers on %s', async engine =>
  expect(await runOn(engine, questions)).toEqual(answers),
)
