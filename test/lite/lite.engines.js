import { expect, test } from 'vitest'
import { runOn } from '../engines/run.mjs'
import { comparison, TIME_LIMIT, unexplained } from './comparison.js'
import { outcomesScript, REFUSED } from './refusals.js'

test('lite agrees with the root in JavaScriptCore', { timeout: TIME_LIMIT }, async () =>
  expect(unexplained(await runOn('JavaScriptCore', comparison))).toEqual([]),
)

test("on Hermes, each function gives the root's result or the clear error", async () => {
  const outcomes = await runOn('Hermes', `report(${outcomesScript})`)
  expect(new Set(Object.values(outcomes))).toEqual(new Set(['same', REFUSED]))
  expect(outcomes).toMatchObject({ trim: 'same', slugify: REFUSED, matchesQuery: REFUSED })
})
