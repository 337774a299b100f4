import { expect, test } from 'vitest'
import { budgets, bundleWithEsbuild, sizeOf } from '../../scripts/bundle.mjs'

test.each(Object.entries(budgets))('%s fits in %i bytes', async (names, budget) =>
  expect(await sizeOf(names)).toBeLessThanOrEqual(budget),
)

test('toUnits brings no table', async () => {
  expect(await bundleWithEsbuild('nfd')).toContain('packed:')
  expect(await bundleWithEsbuild('toUnits')).not.toContain('packed:')
})
