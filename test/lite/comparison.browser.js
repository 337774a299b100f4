import { expect, test } from 'vitest'
import { runInChromium } from '../engines/chromium.mjs'
import { runInFirefox } from '../engines/firefox.mjs'
import { comparison, TIME_LIMIT, unexplained } from './comparison.js'

test.each([
  ['Chromium', runInChromium],
  ['Firefox', runInFirefox],
])('lite agrees with the root in %s', { timeout: TIME_LIMIT }, async (_, run) =>
  expect(unexplained(await run(comparison))).toEqual([]),
)
