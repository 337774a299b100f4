// Runs the tables of cases in `url` and in `html`, and holds them against the reference and the code.
import { readFileSync } from 'node:fs'
import { url } from 'ponystring'
import { describe, expect, test } from 'vitest'
import { string } from '../support/text.js'
import { fill } from './template.js'
import { builders } from './urlBuilders.js'
import { CHECKS, LENGTHENING } from './urlChecks.js'
import { ROLES } from './urlRoles.js'

const TAGS = Object.keys(builders)

const textOf = value => (value instanceof Uint16Array ? string(value) : String(value))
const asGiven = (source, values) =>
  fill((literals, ...all) => String.raw(literals, ...all.map(textOf)), source, ...values)

const expectResults = (cases, tags = TAGS) => {
  expect(cases.length).toBeGreaterThan(0)
  for (const [source, values, expected = asGiven(source, values)] of cases)
    for (const tag of tags) {
      const result = expect(builders[tag](source, ...values), `${tag} ${asGiven(source, values)}`)
      if (expected instanceof RegExp) result.toMatch(expected)
      else result.toBe(expected)
    }
}

/** A case may name `url` as its only tag, where `html` takes its first value for a base. */
const expectRefusals = (cases, says) => {
  expect(cases.length).toBeGreaterThan(0)
  for (const [source, values, onlyTag] of cases) {
    const label = `${source} with ${values}`
    expect(() => fill(url, source, ...values), label).toThrow(says)
    for (const tag of onlyTag ? [onlyTag] : TAGS)
      expect(builders[tag](source, ...values), label).toBeUndefined()
  }
}

for (const { rule, fits, misses, tags } of ROLES)
  describe(`the role "${rule}"`, () => {
    test('fits', () => expectResults(fits, tags))
    test('does not fit', () => expectResults(misses, tags))
  })

for (const { rule, allows, refuses, says } of [...CHECKS, ...LENGTHENING])
  describe(`the rule "${rule}"`, () => {
    test('allows', () => expectResults(allows))
    test('refuses', () => expectRefusals(refuses, says))
  })

describe('the reference, the code and the cases have the same rules in the same order', () => {
  const reference = readFileSync('src/tag/url.ts', 'utf8')
  const namesIn = (text, pattern) => [...text.matchAll(pattern)].map(([, it]) => it.toLowerCase())
  const rowsUnder = head => {
    const table = reference.slice(reference.indexOf(` * | ${head} |`)).split('\n *\n')[0]
    return namesIn(table, /^ \* \| (.*?) \|/gm).slice(2)
  }

  test.each([
    ['roles', rowsUnder('Role'), ROLES],
    ['checks', namesIn(reference, /^ \* \d+\. (?:\*\*)?([^.]*)/gm), CHECKS],
    ['lengthening', rowsUnder('Rule'), LENGTHENING],
  ])('%s', (module, documented, rows) => {
    const code = readFileSync(`src/tag/internal/url/${module}.ts`, 'utf8')
    expect(namesIn(code, /^ {2}(?:{ name: '|\w+, \/\/ )([\w ]+)/gm)).toEqual(documented)
    expect(rows.map(row => row.rule)).toEqual(documented)
  })
})
