import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { exportsOf, folders } from '../../scripts/build/entries.mjs'
import { inKilobytes, readRecord } from '../../scripts/sizes/record.mjs'

const pageOf = name => readFileSync(`docs/reference/${name}.md`, 'utf8')

const articleOf = (group, name) =>
  pageOf(group)
    .split(/\n#{2,3} /)
    .find(text => text.startsWith(`${name}\n`))
    .slice(name.length)
    .trim()

const functions = folders().flatMap(group =>
  exportsOf(`${group}/index.js`)
    .filter(({ isType, module }) => !isType && module.startsWith(`${group}/`))
    .map(({ name }) => ({ group, name })),
)

const { imports } = readRecord()

test.each(functions)(
  '$group $name has its import, sizes, a sentence, an example and last its signature',
  ({ group, name }) => {
    const article = articleOf(group, name)
    const [line, cost, lead, example] = article.split('\n\n')
    const path = ['fp', 'literal'].includes(group) ? `ponystring/${group}` : 'ponystring'
    const { root, lite } = imports[group === 'fp' ? `fp/${name}` : name]
    expect(line).toContain(`import { ${name} } from '${path}'`)
    expect(cost.match(/[\d.]+(?= KB)/g)).toEqual([root, lite].map(inKilobytes))
    expect(lead).toMatch(/^[^]{15,300}\.$/)
    expect(example).toMatch(/^```ts\n(?!function)/)
    expect(article.split('```ts\n').at(-1)).toMatch(RegExp(`^(?:function|const) ${name}\\b`))
    expect(pageOf('README')).toContain(`[\`${name}\`](${group}.md#${name.toLowerCase()})`)
  },
)

test('every link leads to a page, and to a heading as GitHub names it', () => {
  const anchorsOf = path => {
    const headings = readFileSync(path, 'utf8').match(/(?<=^#+ ).*/gm)
    const slugs = headings.map(text => text.toLowerCase().replace(/[^\w -]/g, ''))
    const countBefore = (slug, index) => slugs.slice(0, index).filter(it => it === slug).length
    return slugs.map((slug, index) => [slug, countBefore(slug, index) || []].flat().join('-'))
  }
  const broken = readdirSync('docs/reference').flatMap(file => {
    const prose = pageOf(file.slice(0, -3)).replace(/```[^]*?```/g, '')
    return [...new Set(prose.match(/(?<=\]\()[\w./#-]+(?=\))/g))].filter(link => {
      const [page, anchor] = link.split('#')
      const path = `docs/reference/${page || file}`
      return !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor))
    })
  })
  expect(broken).toEqual([])
})

test('a type and a function whose names differ only in case have a link each', () => {
  expect(articleOf('tag', 'unsafeHtml')).toContain('[`html`](#html)')
  expect(articleOf('tag', 'unsafeHtml')).toContain('[`Html`](#html-1)')
})

test.each([
  ['another function', 'transform', 'padStart', '[`padStartGraphemes`](segment.md#padstartg'],
  ["the root's twin", 'fp', 'at', '[`at`](codepoint.md#at)'],
  ['the function behind a type', 'literal', 'trim', '[`trim`](transform.md#trim)'],
  ['the taker of options', 'case', 'SlugOptions', '[`slugifyWith`](#slugifywith)'],
  ['a function in a call', 'encoding', 'decodeUtf8', 'fatal: true })`](#decodeas)'],
])('the name of %s is linked', (_, group, name, link) =>
  expect(articleOf(group, name)).toContain(link),
)

test.each([
  ['a parameter', 'transform', 'padStart', 'length'],
  ['an option', 'tag', 'createTag', 'raw'],
  ['the function itself', 'encoding', 'encodeURI', 'encodeURI'],
  ["fp-ts's type", 'fp', 'EqCaseless', 'Eq'],
])('the name of %s is not', (_, group, name, word) => {
  expect(articleOf(group, name)).toContain(` \`${word}\``)
  expect(articleOf(group, name)).not.toContain(`[\`${word}\`]`)
})

test('a signature has the default values, and a parameter its description', () => {
  expect(articleOf('transform', 'padStart')).toContain("filler: TextLike = ' '")
  expect(articleOf('transform', 'padStart')).toContain('- `filler`: The text to pad with.')
  expect(articleOf('search', 'rankByQuery').match(/^function rankByQuery/gm)).toHaveLength(2)
})

test('no table repeats a signature', () =>
  expect(
    folders().filter(group => /^\| Parameter \| Type|^#+ Returns/m.test(pageOf(group))),
  ).toEqual([]))

test('a member that is only for the compiler is left out', () => {
  expect(pageOf('literal')).not.toContain('~given')
  expect(articleOf('literal', 'split')).toContain('(text: S) => Split<S, Separator>')
})

test('the members that a view inherits are left out', () =>
  expect(pageOf('units')).not.toContain('reduceRight'))

test('no description is printed twice, not even for overloads or inherited options', () => {
  const paragraphs = articleOf('search', 'rankByQuery').split('\n\n')
  expect(new Set(paragraphs).size).toBe(paragraphs.length)
  expect(pageOf('search').match(/^- `fuzzy`: /gm)).toHaveLength(1)
})
