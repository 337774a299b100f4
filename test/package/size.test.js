import { expect, test } from 'vitest'
import { budgets, liteBudgets, sizeOf } from '../../scripts/build/bundle.mjs'

test.each(Object.entries(budgets))('%s fits in %i bytes', async (names, budget) =>
  expect(await sizeOf(names)).toBeLessThanOrEqual(budget),
)

test.each(Object.entries(budgets))(
  'with Unicode 18, %s is within a tenth of %i',
  async (names, budget) =>
    expect(await sizeOf(names, 'ponystring/unicode18')).toBeLessThanOrEqual(1.1 * budget),
)

test.each(Object.entries(liteBudgets))('in lite, %s fits in %i bytes', async (names, budget) =>
  expect(await sizeOf(names, 'ponystring/lite')).toBeLessThanOrEqual(budget),
)
