// Each case runs in a process of its own with a small heap, where a rope would abort it.
import { expect, test } from 'vitest'
import { isolated } from '../support/isolated.js'

const outcomeOf = (call, megabytes) =>
  isolated(
    `p => { try { return String(${call}.length) } catch (error) { return String(error) } }`,
    {
      megabytes,
      seconds: 240,
    },
  )

test.concurrent.each([
  ["p.escapeHtml('<a'.repeat(1e7))", 5e7],
  ["p.percentEncode('( '.repeat(5e6))", 3e7],
  ["p.decodeEntities('&lt;a'.repeat(1e7))", 2e7],
  ["p.replace(/a/g, () => 'xy')('ab'.repeat(5e6))", 15e6],
  ["p.join('')(p.chars('ab'.repeat(1e7)))", 2e7],
])('%s needs no large heap', async (call, length) =>
  expect(await outcomeOf(call, 200)).toBe(String(length)),
)

test.concurrent.each([
  ['escapeHtml', "('ж' + '\"'.repeat(9e7))"],
  ['percentEncode', "('中'.repeat(6e7))"],
  ['replaceAll', "('a', 'ж'.repeat(100))('a'.repeat(6e6))"],
  ['replace', "(/a/g, () => 'ж'.repeat(1000))('a'.repeat(6e5))"],
  ['replace', "(/a/g, () => 'ж'.repeat(1e6))('a'.repeat(600))"],
])('past the longest string, %s%s', async (name, args) =>
  expect(await outcomeOf(`p.${name}${args}`, 800)).toMatch(`RangeError: ${name}: result longer`),
)

test.concurrent.each([
  ['split', "('')('a'.repeat(2e8))"],
  ['split', "(',')(p.repeat(3e7)(p.toUnits(',')))"],
  ['split', "(/,/)(','.repeat(2e8))"],
  ['lines', "('\\n'.repeat(2e8))"],
])('past the most pieces, %s%s', async (name, args) =>
  expect(await outcomeOf(`p.${name}${args}`, 800)).toBe(
    `RangeError: ${name}: more than 25000000 pieces`,
  ),
)

test('a string that was built outside the heap is whole', async () => {
  const result = "p.replaceAll('a', 'b'.repeat(999) + 'ж')('a.'.repeat(14e4))"
  const expected = "('b'.repeat(999) + 'ж.').repeat(14e4)"
  expect(await outcomeOf(`(${result} === ${expected} ? 'x' : '')`, 2000)).toBe('1')
})
