import { runInThisContext } from 'node:vm'
import { expect, test } from 'vitest'
import { comparison, TIME_LIMIT, unexplained } from './comparison.js'

test('lite agrees with the root in Node', { timeout: TIME_LIMIT }, async () => {
  const found = await new Promise(runInThisContext(`report => { ${comparison} }`))
  expect(unexplained(found)).toEqual([])
  // Node has Unicode 16 or later, so the comparison must see a difference here.
  expect(found.codePoints).toContain(0x264)
})
