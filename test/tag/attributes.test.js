// Attributes whose values are more than text: CSS, lists and booleans.
import { parse, parseFragment, serialize } from 'parse5'
import { attributes, html, json, sql, sqlId, unsafeUrl } from 'ponystring'
import { expect, test } from 'vitest'
import { view } from '../support/text.js'
import { fill } from './template.js'

/** The attributes of the first element, as a browser reads them. */
const read = (source, ...values) =>
  Object.fromEntries(
    parseFragment(String(fill(html, source, ...values))).childNodes[0].attrs.map(
      ({ name, value }) => [name, value],
    ),
  )

test.each([
  ['coords', '§', [[0, 0, 9, false]], '0, 0, 9'],
  ['viewBox', '§', [[0, 0, 9, 9]], '0 0 9 9'],
  [
    'points',
    '§',
    [
      [
        [0, 1],
        [2, 0],
      ],
    ],
    '0 1 2 0',
  ],
  ['d', '§', [['M', 0, 0]], 'M 0 0'],
  ['stroke-dasharray', '§', [[4, 0]], '4 0'],
  [
    'style',
    'margin: §; font-family: §',
    [
      [0, 'auto'],
      ['Arial', 'serif'],
    ],
    'margin: 0 auto; font-family: Arial, serif',
  ],
  ['style', 'margin: §', ['0\n1px'], 'margin: 0\n1px'],
  [
    'style',
    "a: image-set('/i/§' 1x, url(§) §x); b: '§'",
    ['a/b', '/c', 2, 'd e'],
    "a: image-set('/i/a%2Fb' 1x, url(/c) 2x); b: 'd e'",
  ],
  [
    'style',
    'a: image-set(&quot;§&quot; 1x)',
    ['https://a.example/"'],
    'a: image-set("https://a.example/%22" 1x)',
  ],
  ['fill', '§', ['url("#a") red'], 'url("#a") red'],
  ['clip-path', 'url(#§)', [':r1:'], 'url(#:r1:)'],
  ['mask', 'url(/masks.svg#§)', ['a b'], 'url(/masks.svg#a%20b)'],
  ['fill', 'url(§)', [unsafeUrl('/a.svg#b')], 'url(/a.svg#b)'],
  ['filter', '§', ['blur(2px)'], 'blur(2px)'],
  ['srcset', '§ 1x, § 2x', ['', 'b.png'], 'b.png 2x'],
  ['srcset', '§ 1x, § 2x', ['a.png', null], 'a.png 1x'],
  ['srcset', 'a.png, § §x,§', ['', 2, 'c.png'], 'a.png, c.png'],
  ['srcset', '§', [['a.png 1x', ' 2x', 'c.png 3x']], 'a.png 1x, c.png 3x'],
  ['srcset', '§', [' 1x, b.png 2x,  300w'], 'b.png 2x'],
])('%s="%s" with %j', (name, source, values, expected) =>
  expect(Object.values(read(`<svg ${name}="${source}">`, ...values))).toEqual([expected]),
)

test.each([
  [{ fontFamily: '"Segoe UI", serif' }, 'font-family: "Segoe UI", serif'],
  [{ font: view("1em var(--a, 'M+ 1p')") }, "font: 1em var(--a, 'M+ 1p')"],
  [{ fontFamily: ['"Segoe UI"', false, 'serif'] }, 'font-family: "Segoe UI", serif'],
  [{ filter: 'grayscale(1) hue-rotate(9deg)' }, 'filter: grayscale(1) hue-rotate(9deg)'],
  [{ color: 'red !important', top: [] }, 'color: red !important'],
  [{ margin: [0, 'auto'] }, 'margin: 0 auto'],
  [{ transition: ['top 1s', ['left', '2s']] }, 'transition: top 1s, left 2s'],
  [{ boxShadow: [0, 0, '2px', 'rgb(0 0 0)'] }, 'box-shadow: 0 0 2px rgb(0 0 0)'],
])('the style record %j', (style, expected) =>
  expect(read('<p §>', attributes({ style }))).toEqual({ style: expected }),
)

test('0 turns a boolean attribute off, and no other', () => {
  for (const zero of [0, 0n]) {
    expect(read('<input checked="§" disabled=§ value="§">', zero)).toEqual({ value: '0' })
    expect(read('<input §>', attributes({ Checked: zero, value: zero }))).toEqual({ value: '0' })
  }
  expect(read('<input checked="§">', 1)).toEqual({ checked: '1' })
})

test('a custom element has its own meaning for filter', () =>
  expect(read('<x-list filter="§">', 'url(a)')).toEqual({ filter: 'url(a)' }))

const style = record => attributes({ style: record })
const otherSite = attributes({ href: 'https://b.example/a.css' })

test.each([
  ['<link §>', [[attributes({ rel: 'stylesheet' }), otherSite]]],
  ['<link §>', [new Set([otherSite, [attributes({ REL: 'preload' })]])]],
  ['<meta §>', [[attributes({ 'http-equiv': 'refresh' }), attributes({ content: '0;url=a' })]]],
  ['<p style="a: \'§\'">', ['a\n']],
  ['<p style="a: &#34;b;§&#34;">', ['\n']],
  ['<p style="a: image-set(\'/§/§\' 1x)">', ['', 'b.example']],
  ['<p style=\'a: -webkit-image-set("data:a;b" 1x, "§" 2x)\'>', ['javascript:a']],
  ['<p style="font-family: §">', ['"a"']],
  ['<p §>', [style({ fontFamily: '"a' })]],
  ['<p §>', [style({ '--image': '"a.png"' })]],
  ['<p §>', [style({ fontFamily: '"a\nb"' })]],
  ['<p §>', [style({ '--font': '"//b.example"' })]],
  ['<p §>', [style({ font: 'image-set("a" 1x)' })]],
  ['<p §>', [style({ filter: 'sepia(url(a))' })]],
  ['<p §>', [style({ color: ['red !important', '; top: 0'] })]],
  ['<path fill="§">', ['URL( //b.example#a)']],
  ['<path stroke="§">', ['\\75rl(a)']],
  ['<path marker-end="§§">', ['ur', 'l(a)']],
  ['<path mask="§">', ['url(#a), image-set("b" 1x)']],
  ['<path filter="url(§)">', ['//b.example']],
  ['<path §>', [attributes({ cursor: 'url(a), auto' })]],
  ['<select><svg><script/>§', ['a']],
  ['<select><option>§', [html`<svg><script/></svg>`]],
  ['<!--[if mso]><noscript></noscript><a title="<![endif]-->§', ['a']],
  ['<!--[if mso]><noscript><a title="</noscript>"><![endif]-->§', ['a']],
])('%s refuses %j', (source, values) =>
  expect(() => fill(html, source, ...values)).toThrow(/^html: at `[^]+`, .+; /),
)

test("Outlook's header is read alike with scripts on and off, also inside noscript", () => {
  const header = html`<!--[if mso]><noscript><xml><o:PixelsPerInch>${96}</o:PixelsPerInch></xml></noscript><style>td {}</style><![endif]-->`
  for (const scriptingEnabled of [true, false]) {
    const page = String(html`<body><noscript>${header}</noscript><p title="${'<'}">`)
    expect(serialize(parse(page, { scriptingEnabled }))).toMatch(/<p title="(?:<|&lt;)"><\/p>/)
  }
})

test.each([
  ['attributes', () => html`<p ${style({ background: 'url(a)' })}>`],
  ['attributes', () => html`<p ${attributes({ style: 'top: 0' })}>`],
  ['attributes', () => html`<p ${attributes({})}id="a">`],
  ['json', () => html`<script>'${json(1)}'</script>`],
  ['json', () => html`<script type="a">b ${json(1)}</script>`],
  ['sqlId', () => sql`"${sqlId('a')}"`],
  ['unsafeUrl', () => html`<path fill="${unsafeUrl('url(a)')}">`],
])('a refusal of %s does not advise it', (name, call) => {
  expect(call).toThrow(TypeError)
  expect(call).not.toThrow(`${name}(`)
})
