import * as p from 'ponystring'
import { expect, test } from 'vitest'
import { onBoth, string, view } from '../support/text.js'

test('a replacer may edit another view meanwhile', () => {
  const bracket = p.replaceFound(
    'a',
    found => `[${string(p.escapeHtml(view(`<${string(found)}`)))}]`,
  )
  p.escapeHtml(view('<'))
  expect(onBoth(bracket, 'banana')).toBe('b[&lt;a]n[&lt;a]n[&lt;a]')
})

test('an edited view is whole at the edge of a block, and survives later edits', () => {
  const texts = [8187, 8188, 8189, 16380, 30_000].map(length => `${'x'.repeat(length)}<`)
  const results = texts.map(text => p.escapeHtml(view(text)))
  expect(results.map(string)).toEqual(texts.map(text => text.replace('<', '&lt;')))
})
