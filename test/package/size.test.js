import { expect, test } from 'vitest'
import { budgets, sizeOf } from '../../scripts/bundle.mjs'

test.each(Object.entries(budgets))('%s fits in %i bytes', async (names, budget) =>
  expect(await sizeOf(names)).toBeLessThanOrEqual(budget),
)
