// parse5 is the judge: whatever html lets through must have the tree that a harmless value gives.
import fc from 'fast-check'
import { parse } from 'parse5'
import { attributes, html, json } from 'ponystring'
import { expect, test } from 'vitest'
import { textOf } from '../support/corpus.js'
import { forAll, RUNS, textFrom } from '../support/text.js'
import { fill } from './template.js'

const wrappers = [
  'div',
  'svg',
  'math',
  'noscript',
  'select',
  'template',
  'svg><foreignObject',
  'svg><desc',
  'svg></math',
  'math><mtext',
  'svg><g',
  'svg><p',
  'g><svg></g',
]
const sound = [
  '<p>§</p>',
  '<a href="§">',
  "<a HREF='/a/§?b=§'>",
  '<a xlink:href="§§">',
  '<img alt="§" srcset="§ 1x, §">',
  '<form action="§:a">',
  '<title>§</title>',
  '<textarea>§</textarea>',
  '<!--[if a]><a href="§">§<![endif]-->',
  '<p class="§" hidden="§">',
  '§',
]
const shards = [
  '§',
  '§',
  '<',
  '>',
  '"',
  "'",
  ' ',
  '/',
  '=',
  '&',
  '-',
  '<a ',
  'href="',
  'title="',
  "title='",
  '">',
  '<!--',
  '-->',
  '<![CDATA[',
  ']]>',
  'java',
  '&colon;',
  '<!--[if a]>',
  '<![endif]-->',
  '<h',
  '<p>',
  '<g>',
  '</g>',
  '</div>',
  '<desc>',
  '</desc>',
  '</math>',
  '</select>',
  '\t',
  '/>',
  ...['title', 'textarea', 'style', 'script', 'noscript', 'svg', 'xmp'].flatMap(name => [
    `<${name}>`,
    `</${name}>`,
    `<${name}/>`,
  ]),
]
const source = fc.oneof(textFrom(sound, 3), textFrom([...sound, ...shards], 6), textFrom(shards, 8))

const awkward = textFrom(
  [
    ...'<>"\'`&=/ \t\n,:-!a',
    'javascript:',
    'javascript',
    'script:',
    '\x01',
    '&lt;',
    '-->',
    ']]>',
    '</title>',
    '</script>',
    '</noscript>',
    '<img src=x onerror=a>',
    ' onload=a ',
    'data:text/html,',
  ],
  5,
)

function* walk(node) {
  yield node
  for (const child of (node.content ?? node).childNodes ?? []) yield* walk(child)
}

const nodesOf = (markup, scriptingEnabled) => [
  ...walk(parse(`<body>${markup}`, { scriptingEnabled })),
]
const shapeOf = nodes =>
  nodes
    .filter(node => node.nodeName !== '#text')
    .map(node => [node.nodeName, node.parentNode?.nodeName, node.attrs?.map(({ name }) => name)])

const attempt = build => {
  try {
    return String(build())
  } catch (error) {
    if (error instanceof TypeError && error.message.startsWith('html: ')) return undefined
    throw error
  }
}

test('no value changes the tree or gives a URL a script scheme', () => {
  let accepted = 0
  forAll(
    fc.array(fc.constantFrom(...wrappers), { maxLength: 2 }),
    source,
    fc.boolean(),
    awkward,
    (around, inner, isNested, tail) => {
      const opening = around.map(name => `<${name}>`).join('')
      const build = value =>
        attempt(() =>
          isNested
            ? fill(html, `${opening}§`, fill(html, inner, value))
            : fill(html, opening + inner, value),
        )
      // Text makes the parser reopen elements, so the value always has some.
      const [harmless, markup] = [build('x'), build(`${tail}a`)]
      if (harmless === undefined || markup === undefined) return
      accepted++
      for (const scripting of [true, false]) {
        const nodes = nodesOf(markup, scripting)
        expect(shapeOf(nodes)).toEqual(shapeOf(nodesOf(harmless, scripting)))
        for (const { name, value } of nodes.flatMap(node => node.attrs ?? [])) {
          if (!['href', 'action'].includes(name) || !URL.canParse(value, 'https://a.b')) continue
          expect(new URL(value, 'https://a.b').protocol).not.toMatch(/script|data/)
        }
      }
    },
  )
  expect(accepted).toBeGreaterThan(0.4 * RUNS)
})

const comesBack = value => {
  const markup = html`<div title="${value}" ${attributes({ lang: value })}><pre>${value}</pre><textarea>${value}</textarea><svg><text>${value}</text><title>${value}</title></svg><script>${json(value)}</script></div>`
  const nodes = nodesOf(markup, true)
  const textOfElement = name =>
    nodes.find(node => node.nodeName === name).childNodes[0]?.value ?? ''
  const { attrs } = nodes.find(node => node.nodeName === 'div')
  expect([
    ...attrs.map(attr => attr.value),
    ...['pre', 'textarea', 'text', 'title'].map(textOfElement),
    JSON.parse(textOfElement('script')),
  ]).toEqual(Array(7).fill(value))
}

test('text comes back equal', () => {
  forAll(awkward, comesBack)
  comesBack(textOf('heb'))
})
