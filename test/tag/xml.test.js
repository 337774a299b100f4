import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { attributes, dedent, html, isHtml, unsafeHtml, xml } from 'ponystring'
import { SaxesParser } from 'saxes'
import { expect, test } from 'vitest'
import { forAll, textFrom, view } from '../support/text.js'
import { fill } from './template.js'

/** The root element as a strict parser reads it: `[name, attributes, ...children]`. */
const parse = fragment => {
  const open = [[]]
  const addText = text => {
    const parent = open.at(-1)
    if (open.length === 1 || !text) return
    if (typeof parent.at(-1) === 'string') parent.push(parent.pop() + text)
    else parent.push(text)
  }
  const parser = new SaxesParser()
  parser.on('text', addText)
  parser.on('cdata', addText)
  parser.on('opentag', ({ name, attributes }) => open.push([name, { ...attributes }]))
  parser.on('closetag', () => open.at(-2).push(open.pop()))
  parser.write(String(fragment)).close()
  return open[0][0]
}

const element = (name, record, text) => (text ? [name, record, text] : [name, record])

const NOT_A_CHAR = /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu
const readBack = text => text.replace(NOT_A_CHAR, '\uFFFD')

const SYNTAX = [...'<>&"\']]]>\t\n\r a', ']]>', '&amp;', '<![CDATA[', '-->', '$1', '$&']
const ODD = [...'é😀\0\v\x1B\x7F\x85\u2028\uFFFE\uFFFF', '\uD83D', '\uDE00']
const text = fc.oneof(textFrom([...SYNTAX, ...ODD], 5), textFrom([']', '>', '\r', '\n'], 2))
/** A value, and the text that a parser should find for it. */
const value = fc.oneof(
  text.map(string => [string, readBack(string)]),
  text.map(string => [view(string), readBack(string)]),
  fc.array(text, { maxLength: 3 }).map(items => [[null, items], items.map(readBack).join('')]),
)
/** Literals, each followed by a hole, and a last literal. */
const stretch = (...literals) => {
  const literal = fc.constantFrom('', ...literals)
  return fc
    .tuple(fc.array(fc.tuple(literal, value), { minLength: 1, maxLength: 3 }), literal)
    .map(([pairs, last]) => {
      const read = source => source.replace('&lt;', '<').replace('\r', '\n')
      return {
        source: pairs.map(([before]) => `${before}§`).join('') + last,
        values: pairs.map(([, [given]]) => given),
        text: pairs.map(([before, [, found]]) => read(before) + found).join('') + read(last),
      }
    })
}

test('a strict parser reads back every value, and finds the structure of the template', () =>
  forAll(
    stretch("'", '>', '&lt;'),
    stretch('"', ']]>'),
    stretch(']', ']]', '>', ']>', '&lt;', '\r', '"'),
    stretch(']', ']]', '>', ']>', '<b>', '&', '\r'),
    (double, single, content, cdata) => {
      const source = `<a b="${double.source}" c='${single.source}'><d>${content.source}</d><!-- " --><e><![CDATA[${cdata.source}]]></e></a>`
      const values = [double, single, content, cdata].flatMap(part => part.values)
      expect(parse(fill(xml, source, ...values))).toEqual([
        'a',
        { b: double.text, c: single.text },
        element('d', {}, content.text),
        element('e', {}, cdata.text),
      ])
    },
  ))

test('text stays apart across fragments, and across the blocks of a long value', () => {
  expect(parse(xml`<a>${[']]', xml`>`, xml`]`, xml`]>\r`, '\n']}</a>`)[2]).toBe(']]>]]>\n\n')
  for (const tail of [']]>', '😀', '\r\n'])
    for (const length of [65534, 65535]) {
      const long = 'a'.repeat(length) + tail
      const tree = parse(xml`<a b="${long}">${long}<![CDATA[${long}]]></a>`)
      expect(tree).toEqual(['a', { b: long }, long + long])
    }
})

test('escapes only what the place needs', () =>
  expect(`${xml`<a b="${'"\'\n'}">${'"\'\n<\v'} > <![CDATA[${'<b>&'}]]></a>`}`).toBe(
    '<a b="&quot;&#39;&#10;">"\'\n&lt;\uFFFD > <![CDATA[<b>&]]></a>',
  ))

test('writes lists item by item, and nothing for what is absent', () => {
  const items = [0, null, undefined, false, true, new Set([1n, new URL('https://a.example')])]
  const written = '0true1https://a.example/'
  expect(parse(xml`<a b="${items}" c="${false}">${items}<![CDATA[${items}]]></a>`)).toEqual([
    'a',
    { b: written, c: '' },
    written + written,
  ])
})

test('a fragment is markup only between the tags of its own kind', () => {
  const item = xml`<b>${'&'}</b>`
  const markup = '<b>&amp;</b>'
  expect(parse(xml`<a c="${item}">${item}<![CDATA[${item}]]></a>`)).toEqual([
    'a',
    { c: markup },
    ['b', {}, '&'],
    markup,
  ])
  expect(parse(xml`<a>${html`<b>${'&'}</b>`}${unsafeHtml('<br>')}</a>`)[2]).toBe(`${markup}<br>`)
  expect(`${html`<p>${item}`}`).toBe('<p>&lt;b&gt;&amp;amp;&lt;/b&gt;')
  for (const source of ['<script>§</script>', '<style>§</style>', '<iframe srcdoc="§"></iframe>'])
    expect(() => fill(html, source, item)).toThrow(TypeError)
  expect([isHtml(item), Object.isFrozen(item), JSON.stringify(item)]).toEqual([
    false,
    true,
    `"${markup}"`,
  ])
})

test('reads past a prolog, whatever it quotes', () =>
  expect(
    parse(dedent(xml)`
      <?xml version="1.0"?>
      <?note it's > "here?>
      <!DOCTYPE a [ <!-- it's > --> <!ENTITY b "]>&#38;'"> <!ENTITY c ']>">'> ]>
      ${xml`<a>${'<'}</a>`}
    `),
  ).toEqual(['a', {}, '<']))

test.each([
  '<§/>',
  '<a§/>',
  '<a §/>',
  '<a §="b"/>',
  '<a b=§/>',
  '<a></§>',
  '<a></a "§">',
  '<!-- > § -->',
  '<?a href="§"?>',
  '<!DOCTYPE a SYSTEM "§">',
  '<!DOCTYPE a [ <!ELEMENT a ANY> § ]>',
  '<![§[a]]>',
])('refuses the value in %s', source =>
  expect(() => fill(xml, source, 'a')).toThrow(/^xml: at `.*\$\{\.\.\.\}.*`, a value can only be/),
)

test.each([
  '<',
  '<a',
  '<a b="§',
  '<a b="§"',
  '</a',
  '<!-- a >',
  '<?a >',
  '<![CDATA[§]>',
  '<!a [<!b>',
])('refuses %s, which is not closed', source =>
  expect(() => fill(xml, source, 'a')).toThrow(/^xml: .* ends inside/),
)

test.each(['&§;', '&#x§;', '§ &am', '<a b="?c=1&d=§"/>', '<a>R&D</a>'])(
  'refuses the ampersand in %s',
  source => expect(() => fill(xml, source, 'lt')).toThrow(/^xml: .* &amp;$/),
)

test.each([
  'Q & A;',
  '& amp;',
  '&1;',
  '&#;',
  '&#1a;',
  '&#X41;',
  '&#x;',
  '&-a;',
  '&a=1;',
  '&a\u3000b;',
])('refuses %j, as a strict parser does', text => {
  for (const source of [`<a>${text} §</a>`, `<a b="${text}">§</a>`]) {
    expect(() => fill(xml, source, 'x')).toThrow(/^xml: .* &amp;$/)
    expect(() => parse(source)).toThrow()
  }
})

test.each([
  ['<a>b & c § d</a>', '<a>b &'],
  ['<a b="§" c="d&e"/>', '<a b="${...}" c="d&'],
  ['<a §"§"/>', '<a ${...}'],
  ['<!--§ -->§', '<!--${...}'],
])('a refusal of %s quotes the template up to the fault', (source, place) =>
  expect(() => fill(xml, source, 'a')).toThrow(`xml: at \`${place}\`, `),
)

test('keeps every reference, also to an entity that a doctype may declare', () => {
  const references = '&amp;&#65;&#x1f60A;&nbsp;&_a.b-c:1;&été;&名前;&𠮷;'
  expect(`${fill(xml, `<a b="${references}">${references}</a>`)}`).toBe(
    `<a b="${references}">${references}</a>`,
  )
})

test('the error for a value in a processing instruction says that it is in one', () => {
  const call = () => xml`<?xml-stylesheet type="text/xsl" href="${'feed.xsl'}"?>`
  expect(call).toThrow(/this is a processing instruction/)
  expect(call).not.toThrow(/quoted attribute/)
  expect(() => xml`<!-- <?a ${'b'}?> -->`).not.toThrow(/processing instruction/)
})

test('writes a Date in ISO 8601, wherever it is and whichever realm made it', () => {
  const iso = '2024-02-29T23:30:00.000Z'
  for (const date of [new Date(iso), runInNewContext(`new Date('${iso}')`)])
    expect(parse(dedent(xml)`<a b="${date}">${[date]}<![CDATA[${date}]]></a>`)).toEqual([
      'a',
      { b: iso },
      iso + iso,
    ])
  expect(() => xml`<a>${new Date(NaN)}</a>`).toThrow(
    new RangeError('xml: expected a valid Date, got Invalid Date'),
  )
})

test('a Date that has its own toString is written by that', () => {
  const Day = runInNewContext('(class extends Date { toString() { return "<today>" } })')
  const marked = Object.assign(new Date(0), { toString: () => 'then' })
  const plain = new (class extends Date {})(0)
  expect(parse(xml`<a>${[new Day(0), new Day(NaN), marked, plain]}</a>`)[2]).toBe(
    '<today><today>then1970-01-01T00:00:00.000Z',
  )
})

test('refuses a value that has no text, and a template that came from data', () => {
  const values = [{}, Object.create(null), attributes({ a: 1 }), Promise.resolve(), () => 1]
  for (const bad of [...values, new Uint8Array(1)])
    expect(() => xml`<a>${[bad]}</a>`).toThrow(/^xml: expected text/)
  const cycle = []
  cycle.push(cycle)
  expect(() => xml`${cycle}`).toThrow(/^xml: an array contains itself/)
  expect(() => xml(Object.assign(['<a/>'], { raw: ['<a/>'] }))).toThrow(/^xml: expected a template/)
  expect(() => xml`\0`).toThrow(/^xml: .*U\+0000/)
})
