// The recipes of the guide, on more input than the guide shows.
import { expect, test } from 'vitest'
import { guideExamples, runExample } from '../support/examples.js'

const recipes = guideExamples('js').filter(({ page }) => page === 'docs/names-and-uploads.md')

test.each([
  ['validateUsername', 'ADMIN\u2800', { name: 'ADMIN', key: 'admin' }],
  ['validateUsername', 'Иван Smith', { name: 'Иван Smith', key: 'иван smith' }],
  ['validateUsername', 'علی\u200Cرضا', { name: 'علی\u200Cرضا', key: 'علیرضا' }],
  ['validateUsername', ' \u3164\t\u3000', { error: 'empty' }],
  ['validateUsername', '東'.repeat(34), { error: 'too long' }],
  ['validateUsername', '\u0430\u200Bdmin', { error: 'mixed scripts' }],
  ['validateUsername', '\u0430𝖽𝗆𝗂𝗇', { error: 'mixed scripts' }],
  ['disposition', `it's\r\nX: "y";*.txt`, "attachment; filename*=UTF-8''it%27s%20X_%20_y_%3B_.txt"],
  ['initials', '', ''],
  ['initials', ' e\u0301va  (Ek) ', 'E\u0301E'],
  ['initials', '𠮷田\u3000太郎', '𠮷太'],
  ['initials', 'किरण शर्मा', 'किश'],
])('%s(%j)', (name, text, expected) => {
  const { source } = recipes.find(({ source }) => source.includes(`const ${name} =`))
  const call = `${name}(${JSON.stringify(text)}) // => ${JSON.stringify(expected)}`
  expect(runExample(`${source}\n${call}\n`).failures).toEqual([])
})
