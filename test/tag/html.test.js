import { execFileSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { attributes, dedent, html, isHtml, json, unsafeHtml } from 'ponystring'
import { describe, expect, test } from 'vitest'
import { view } from '../support/text.js'
import { fill, template } from './template.js'

const render = (source, ...values) => String(fill(html, source, ...values))

test.each([
  [
    '<p>§</p>',
    [[0, null, false, true, undefined, new Set(['<', [view('&')]])]],
    '<p>0true&lt;&amp;</p>',
  ],
  ['a < § b', [html`<i>`], 'a < <i> b'],
  ['<TITLE><b>§</TITLE>', [[html`<i>`, false]], '<TITLE><b>&lt;i&gt;</TITLE>'],
  [
    '<textarea>§</textarea><pre>§</pre><p>§',
    ['\na'],
    '<textarea>\n\na</textarea><pre>\n\na</pre><p>\na',
  ],
  ['<p a="§|§|§" b=\'§\'>', [false, null, html`<i>`, "'"], '<p a="false||&lt;i&gt;" b=\'&#39;\'>'],
  ['<p data-x="§">', [json({ a: 1 })], '<p data-x="{&quot;a&quot;:1}">'],
  ['<!-- <a href=" --><!-->§<!--->§', ['<'], '<!-- <a href=" --><!-->&lt;<!--->&lt;'],
  ['<a title=">" HREF = "§">', ['javascript:1'], '<a title=">" HREF = "about:invalid">'],
  [
    '<a href="§/§?q=§">',
    ['https://a.b/c&e', 'x/y', 'a b'],
    '<a href="https://a.b/c&amp;e/x%2Fy?q=a%20b">',
  ],
  ['<a href="§§">', ['java', 'script:1'], '<a href="javascript%3A1">'],
  [
    '<a href="§:1"><a href="§&colon;1">',
    ['javascript'],
    '<a href="about:invalid"><a href="about:invalid">',
  ],
  ['<a href="&#106;avascript:§">', ['1'], '<a href="about:invalid">'],
  ['<a href="§">', ['a&b:c'], '<a href="a&amp;b:c">'],
  ['<a href="mailto:§"><a href="§">', ['a@b', 'TEL:1'], '<a href="mailto:a@b"><a href="TEL:1">'],
  [
    '<img src="§"><a href="§">',
    ['data:image/png;base64,AA'],
    '<img src="data:image/png;base64,AA"><a href="about:invalid">',
  ],
  ['<img src="§">', ['data:image/svg+xml,a'], '<img src="about:invalid">'],
  [
    '<img srcset="§ 1x, § §x">',
    ['a b,', 'javascript:1', 2],
    '<img srcset="a%20b%2C 1x, about:invalid 2x">',
  ],
  ['<img srcset="§">', ['/a,h:1 1x,data:,a 2x'], '<img srcset="/a,h:1 1x,about:invalid 2x">'],
  [
    '<script src="/§.js"></script><base href="https://a.b/§">',
    ['/x'],
    '<script src="/%2Fx.js"></script><base href="https://a.b/%2Fx">',
  ],
  ['<link href="§" rel="icon">', ['//a.b/c'], '<link href="//a.b/c" rel="icon">'],
  [
    '<p style="width: §; color: §; top: §px; fill: §">',
    ['1.5em', '#fff', -2, 'rgb(1 2 3 / 50%)'],
    '<p style="width: 1.5em; color: #fff; top: -2px; fill: rgb(1 2 3 / 50%)">',
  ],
  [
    '<a §§>',
    [attributes({ HREF: 'javascript:1', a: true, b: null }), attributes({ c: 0 })],
    '<a HREF="about:invalid" a c="0">',
  ],
  ['<a id="x"§ §>', [attributes({ b: '"' }), false], '<a id="x" b="&quot;" >'],
  ['<meta §>', [attributes({ name: 'a', content: 'b' })], '<meta name="a" content="b">'],
  [
    '<script>// it\'s\nf("/", a / b\n, `x`, /* " */ §, §)</script>',
    [json('<!--\u2028')],
    '<script>// it\'s\nf("/", a / b\n, `x`, /* " */ "\\u003c!--\\u2028", "\\u003c!--\\u2028")</script>',
  ],
  [
    '<script>"§"</script><style>§</style>',
    [unsafeHtml('a>b')],
    '<script>"a>b"</script><style>a>b</style>',
  ],
  ['<svg/><svg></svg><title><b>§</title>', ['a'], '<svg/><svg></svg><title><b>a</title>'],
])('%s', (source, values, expected) => expect(render(source, ...values)).toBe(expected))

describe('refuses', () => {
  const refused = (source, value) =>
    expect(() => render(source, value)).toThrow(/^html: at `[^]+`, .+[;,] /)

  test.each([
    ...[
      '<§>',
      '</§>',
      '<h§>',
      '<p §="a">',
      '<p a§>',
      '<p a=§>',
      '<p a=b§>',
      '<p §>',
      '</p a="§">',
      '<!-- § -->',
      '<!doctype §>',
      '<?§>',
    ],
    ...[
      '<p ONCLICK="§">',
      '<iframe srcdoc="§"></iframe>',
      '<style>§</style>',
      '<xmp>§</xmp>',
      '<iframe>§</iframe>',
      '<script>§</script>',
    ],
    ...[
      '<a href=" Java\nScript:§">',
      '<script src="§"></script>',
      '<a href="data:image/png;base64,§">',
      '<script src="https://§.a.b/c"></script>',
      '<script src="a§:b"></script>',
      '<svg><script href="§"></script></svg>',
    ],
    ...['<script src="//§/a"></script>'],
    ...[
      '<base href="§">',
      '<object data="§">',
      '<embed src="§">',
      '<link href="§" REL="alternate stylesheet">',
      '<link rel="§" href="§">',
    ],
    ...[
      '<meta content="§" http-equiv="Refresh">',
      '<meta http-equiv=&#114;efresh content="§">',
      '<svg><set to="§"/>',
      '<animate values="a;§"/>',
    ],
    ...[
      '&§',
      '&#x2§',
      '<p a="&am§">',
      '<title>&§</title>',
      '<title></tit§</title>',
      '<p style="a: &§">',
    ],
    ...[
      '§<',
      '§<p',
      '§<p a="',
      '§<!-- a',
      '§<!a',
      '§<script>',
      '§<title>',
      '§<plaintext></plaintext>',
      '<script><!--<script></script>§',
    ],
    ...[
      '<svg><title><a href="§"></title></svg>',
      '<math><style><a href="</style>§">',
      '<select><xmp><option a="</xmp>§">',
    ],
    ...['<svg><![CDATA[><b title="]]><a href=\'§\'>">', '<noscript><p title="</noscript>§">'],
    ...['<svg></math><title><a href="§"></title>', '<svg></select><title><a href="§"></title>'],
  ])('%s', source => refused(source, 'a'))

  test.each([
    '"§"',
    "'§'",
    '`§`',
    '`${`§`}`',
    '// §',
    '/* §',
    '/§/',
    '/"/;"§"',
    'a /* \n §',
    'a / b /*\n§',
    '<!-- §',
    '<!-§',
    '"\\\n§"',
    '// a\r`\n§`',
  ])('json in the script %j', script => refused(`<script>${script}</script>`, json(1)))

  test.each([
    'red; top: 0',
    'url(a)',
    'a)',
    'calc(1',
    '//a.b',
    'URL(a)',
    'image-set(a)',
    'a{',
    '"',
    '/*',
    '\\41',
  ])('%j in a style attribute', value => refused('<p style="a: §">', value))

  test.each([
    ['<p §>', { onclick: 'a' }],
    ['<p §>', { style: 'a: b' }],
    ['<script §></script>', { SRC: '/a.js' }],
    ['<link §>', { href: '/a.css', rel: 'stylesheet' }],
    ['<link rel=stylesheet §>', { href: '/a.css' }],
    ['<link § §>', { href: '/a' }],
  ])('%s with %j', (source, record) => refused(source, attributes(record)))

  test('a meta that attributes() may make a command', () =>
    expect(
      () => html`<meta ${attributes({ 'http-equiv': 'refresh' })} content="${'0;url=/a'}">`,
    ).toThrow(/^html: at /))

  test('a fragment in a script, or one that svg would read differently', () => {
    refused('<script>§</script>', html`a`)
    refused('<svg>§</svg>', [html`<g>${html`<title><a href="${'javascript:1'}"></title>`}</g>`])
  })

  test('and quotes the place', () =>
    expect(() => html`<p class=${'a'}>`).toThrow(
      new TypeError('html: at `<p class=${...}`, the value is unquoted; put quotes around it'),
    ))
})

test('bad values', () => {
  const cycle = []
  cycle.push(cycle)
  const nest = depth => (depth ? [nest(depth - 1)] : 'a')
  expect(render('§', nest(100))).toBe('a')
  for (const source of ['§', '<p a="§">', '<a href="§">']) {
    for (const value of [cycle, nest(101)]) expect(() => render(source, value)).toThrow(RangeError)
    for (const value of [Promise.resolve(), [() => 1], attributes({})])
      expect(() => render(source, value)).toThrow(TypeError)
  }
  for (const name of ['', 'a b', 'a>', 'a="', 'a\n'])
    expect(() => attributes({ [name]: 1 })).toThrow(TypeError)
  for (const value of [undefined, cycle, 1n]) expect(() => json(value)).toThrow(/^json: /)
})

test('a fragment cannot be forged or changed, and is known to the other build', () => {
  const fragment = html`<b>`
  for (const copy of [
    JSON.parse(JSON.stringify(fragment)),
    { ...fragment },
    structuredClone(fragment),
  ]) {
    expect([isHtml(copy), render('§', copy).includes('<')]).toEqual([false, false])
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

test('the example page renders', () => {
  const page = execFileSync(process.execPath, ['docs/examples/page.mjs'], { encoding: 'utf8' })
  expect(page.match(/<script|href="about:invalid"/g)).toEqual([
    '<script',
    'href="about:invalid"',
    '<script',
  ])
})
