// What holds for html in every place. The rules of each place are in places/.
import { execFileSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { parse, serialize } from 'parse5'
import {
  attributes,
  dedent,
  html,
  isHtml,
  json,
  sql,
  sqlId,
  unsafeHtml,
  unsafeUrl,
} from 'ponystring'
import { expect, test } from 'vitest'
import { isQuick } from '../support/text.js'
import { fill, template } from './template.js'

const render = (source, ...values) => String(fill(html, source, ...values))
const style = record => attributes({ style: record })

test.each([
  ['<p id="a" b=§c>', '`<p id="a" b=${...}`, the value is unquoted; put quotes around it'],
  ['<!--[if a]><p b=§><![endif]-->', '`<p b=${...}`, the value is unquoted; put quotes around it'],
  ['<p class=§>', '`<p class=${...}`, the value is unquoted; put quotes around it'],
  ['<p a="§" b', '`<p a="${...}" b`, the template ends inside a tag, comment or script; close it'],
])('a refusal quotes the place: %s', (source, message) =>
  expect(() => render(source, 'a')).toThrow(new TypeError(`html: at ${message}`)),
)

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

test("Outlook's header is read alike with scripts on and off, also inside noscript", () => {
  const header = html`<!--[if mso]><noscript><xml><o:PixelsPerInch>${96}</o:PixelsPerInch></xml></noscript><style>td {}</style><![endif]-->`
  for (const scriptingEnabled of [true, false]) {
    const page = String(html`<body><noscript>${header}</noscript><p title="${'<'}">`)
    expect(serialize(parse(page, { scriptingEnabled }))).toMatch(/<p title="(?:<|&lt;)"><\/p>/)
  }
})

test('bad values', () => {
  const cycle = []
  cycle.push(cycle)
  const nest = depth => (depth ? [nest(depth - 1)] : 'a')
  expect(render('§', nest(100))).toBe('a')
  for (const source of ['§', '<p a="§">', '<a href="§">']) {
    for (const value of [cycle, nest(101)])
      expect(() => render(source, value)).toThrow(/^html: an array contains itself/)
  }
  for (const name of ['', 'a b', 'a>', 'a="', 'a\n'])
    expect(() => attributes({ [name]: 1 })).toThrow(TypeError)
  for (const name of ['', 'a b', 'a:', ':a'])
    expect(() => style({ [name]: 1 })).toThrow(`attributes: "${name}" is not the name of a CSS`)
  expect(() => style({ margin: cycle })).toThrow(/^attributes: an array contains itself/)
  for (const value of [undefined, cycle, 1n]) expect(() => json(value)).toThrow(/^json: /)
})

test('a page may be as long as the longest string, and no longer', () => {
  const long = unsafeHtml('a'.repeat(2 ** 29 - 24 - 2))
  expect(String(html`b${long}c`).length).toBe(2 ** 29 - 24)
  expect(() => html`b${long}cd`).toThrow(/^html: result longer/)
})

test('a style record refuses a detached view', () => {
  const units = Uint16Array.of(97)
  structuredClone(units, { transfer: [units.buffer] })
  for (const record of [{ color: units }, { background: [units] }])
    expect(() => style(record)).toThrow(/^attributes: the buffer is detached/)
})

test('a fragment cannot be forged or changed, and is known to the other build', () => {
  const fragment = html`<b>`
  expect(render('§', JSON.parse(JSON.stringify(fragment)))).toBe('&lt;b&gt;')
  for (const copy of [{ ...fragment }, structuredClone(fragment)]) {
    expect(isHtml(copy)).toBe(false)
    expect(() => render('§', copy)).toThrow(/^html: expected text/)
  }
  expect(Object.isFrozen(fragment)).toBe(true)
  const other = createRequire(import.meta.url)('../../dist/cjs/index.js')
  expect(String(other.html`<p ${attributes({ a: 1 })}>${fragment}`)).toBe('<p a="1"><b>')
  expect([other.html === html, isHtml(other.html`a`), isHtml(json(1))]).toEqual([
    false,
    true,
    false,
  ])
})

test('only a template object is trusted', () => {
  for (const fake of [['<b>'], Object.assign(['<b>'], { raw: ['<b>'] }), '<b>', { raw: ['<b>'] }]) {
    for (const tag of [html, dedent(html)]) expect(() => tag(fake)).toThrow(TypeError)
  }
  expect(() => html`\unicode`).toThrow(SyntaxError)
})

test('a call site is scanned once', () => {
  let reads = 0
  const counted = new Proxy(template('<p>', '</p>'), {
    get: (target, key) => (reads++, target[key]),
  })
  html(counted, 1)
  const first = reads
  expect([String(html(counted, 2)), reads]).toEqual(['<p>2</p>', first])
})

// These start Node on the built package.
test.skipIf(isQuick)('the example page renders', () => {
  const page = execFileSync(process.execPath, ['docs/examples/page.mjs'], { encoding: 'utf8' })
  expect(page.match(/<script|href="about:invalid"/g)).toEqual([
    '<script',
    'href="about:invalid"',
    '<script',
  ])
})

test.skipIf(isQuick).each([
  [
    'form',
    [
      '<h2>Account</h2>',
      'value="&quot;&gt;&lt;script&gt;"',
      '<option value="fr" selected>',
      'class="field invalid"',
      'aria-invalid="false"',
    ],
  ],
  [
    'email',
    [
      '<v:roundrect href="https://shop.example/orders/A%2F17?utm_source=mail&amp;utm_campaign=a+b"',
      'src="cid:logo"',
      'href="sms:+15550100"',
    ],
  ],
])('the example %s renders', (name, parts) => {
  const page = execFileSync(process.execPath, [`docs/examples/${name}.mjs`], { encoding: 'utf8' })
  expect(parts.filter(part => !page.includes(part))).toEqual([])
  expect(page).not.toMatch(/about:invalid|undefined|\[object/)
})
