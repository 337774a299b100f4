import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { exportsOf } from '../../scripts/build/entries.mjs'

const pageOf = name => readFileSync(`docs/reference/${name}.md`, 'utf8')

test('each function is on the page of its own group, with an example, and in the index', () => {
  const isDescribed = ({ name, module }) => {
    const [group] = module.split('/')
    const section = pageOf(group)
      .split('\n### ')
      .find(text => text.startsWith(`${name}()\n`))
    return (
      section?.includes(`function ${name}`) &&
      section.includes('#### Example') &&
      pageOf('README').includes(`[\`${name}\`](${group}.md#${name.toLowerCase()})`)
    )
  }
  const functions = exportsOf('index.js').filter(({ isType }) => !isType)
  expect(functions.filter(each => !isDescribed(each)).map(({ name }) => name)).toEqual([])
})

test('the members that a view inherits are left out', () =>
  expect(pageOf('units')).not.toContain('reduceRight'))

test('no description is printed twice, not even for a function with overloads', () => {
  const sections = readdirSync('docs/reference').flatMap(file =>
    readFileSync(`docs/reference/${file}`, 'utf8').split('\n### '),
  )
  const repeatsItself = section => {
    const sentences = section.split('\n\n').filter(paragraph => /^[A-Z][^]*\.$/.test(paragraph))
    return new Set(sentences).size < sentences.length
  }
  expect(sections.filter(section => section.includes('Call Signature'))).not.toEqual([])
  expect(sections.filter(repeatsItself).map(section => section.split('\n')[0])).toEqual([])
})

test('an array of several types keeps its parentheses', () =>
  expect(pageOf('search')).toContain('readonly (number | bigint | TextLike | null | undefined)[]'))
