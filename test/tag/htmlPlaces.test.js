// Runs the tables in places/, and holds their rules against the reference of html.
import { readFileSync } from 'node:fs'
import { html } from 'ponystring'
import { describe, expect, test } from 'vitest'
import attributes from './places/attributes.js'
import { Values } from './places/cases.js'
import content from './places/content.js'
import css from './places/css.js'
import scripts from './places/scripts.js'
import tags from './places/tags.js'
import urls from './places/urls.js'
import { fill } from './template.js'

const rules = [content, tags, attributes, css, urls, scripts].flatMap(Object.entries)

const read = given => {
  const [source, value, markup] = typeof given === 'string' ? [given, 'a'] : given
  const values = value instanceof Values ? [...value] : [value]
  let hole = 0
  return {
    source,
    render: () => String(fill(html, source, ...values)),
    expected: () => markup ?? source.replace(/§/g, () => values[hole++] ?? values.at(-1)),
  }
}

const errorOf = render => {
  try {
    return `no error, but ${render()}`
  } catch (error) {
    return String(error)
  }
}

describe.each(rules)('%s', (_, { writes, otherwise = [], refuses = {} }) => {
  for (const { source, render, expected } of [...writes, ...otherwise].map(read))
    test(`writes ${JSON.stringify(source)}`, () => expect(render()).toBe(expected()))

  for (const [reason, cases] of Object.entries(refuses))
    for (const { source, render } of cases.map(read))
      test(`refuses ${JSON.stringify(source)}: ${reason}`, () => {
        const error = errorOf(render)
        expect(error).toMatch(/^TypeError: html: /)
        expect(error).toContain(reason)
      })
})

test('each rule of the reference has a row', () => {
  const reference = readFileSync('src/tag/html.ts', 'utf8')
  const namesBy = pattern => Array.from(reference.matchAll(pattern), ([, name]) => name)
  const places = namesBy(/^ \* \| (.+?) \|/gm).slice(2)
  const rarer = namesBy(/^ \* - \*\*(.+?)\.\*\*/gm)
  expect([places[0], rarer[0]]).toEqual(['A tag name, comment or doctype', 'Text'])
  const names = rules.map(([name]) => name)
  expect([...places, ...rarer].filter(name => !names.includes(name))).toEqual([])
})

test('each rule has a case on each side', () => {
  const isOneSided = ([, { writes, otherwise = [], refuses = {} }]) =>
    writes.length === 0 || [otherwise, ...Object.values(refuses)].flat().length === 0
  expect(rules.filter(isOneSided).map(([name]) => name)).toEqual([])
})
