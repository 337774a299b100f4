// What ordinary pages write, and the nearest thing to each that must stay refused.
import { execFileSync } from 'node:child_process'
import { attributes, html, json, toDataUrl, unsafeUrl } from 'ponystring'
import { expect, test } from 'vitest'
import { view } from '../support/text.js'
import { fill } from './template.js'

const render = (source, ...values) => String(fill(html, source, ...values))
const png = 'data:image/png;base64,A+/='

test.each([
  [
    '<p class="§" rel="§">',
    [
      ['a', false, 0, [view('b'), '']],
      ['c', 'd'],
    ],
    '<p class="a b" rel="c d">',
  ],
  [
    '<p class="btn § col-§" aria-busy="§">',
    [false, 0, false],
    '<p class="btn  col-0" aria-busy="false">',
  ],
  ['<input accept="§">', [['.a', '.b']], '<input accept=".a, .b">'],
  [
    '<input DISABLED="§" checked=\'§\' required="§">',
    [false, null, true],
    '<input   required="true">',
  ],
  [
    '<input § § §>',
    ['checked', '', ['disabled', false, 'required']],
    '<input checked  disabled required>',
  ],
  [
    '<option§><option value="a"§>',
    [' selected', 'selected'],
    '<option selected><option value="a" selected>',
  ],
  ['<td colspan=§ onclick="f(§, a-§)">', [2, 5n, -1], '<td colspan=2 onclick="f(5, a- -1)">'],
  ['<p onclick="f(\'id-§\')">', [-1], '<p onclick="f(\'id--1\')">'],
  ['<h§ id="a">b</h§>', [2], '<h2 id="a">b</h2>'],
  ['<svg><animate to="§"/></svg>', [0.5], '<svg><animate to="0.5"/></svg>'],
  ['<x-a online="§" once="§" only="§">', ['a'], '<x-a online="a" once="a" only="a">'],
  ['<pre>§§</pre><pre>§\nb</pre>', ['', '\na', null], '<pre>\n\na</pre><pre>\n\nb</pre>'],
  [
    '<iframe srcdoc="§"></iframe>',
    [html`<b>${'<'}`],
    '<iframe srcdoc="&lt;b&gt;&amp;lt;"></iframe>',
  ],

  [
    '<img srcset="§">',
    [['a.png 1x', false, 'javascript:b 2x']],
    '<img srcset="a.png 1x, about:invalid 2x">',
  ],
  [
    '<img srcset="a.png 1x, §">',
    [['b.png 2x', 'c.png 3x']],
    '<img srcset="a.png 1x, b.png 2x, c.png 3x">',
  ],
  ['<img srcset="/i?crop=0,§ 2x">', ['1&b=1'], '<img srcset="/i?crop=0,1%26b%3D1 2x">'],
  ['<img srcset="/§/§ 2x">', ['', 'b.example'], '<img srcset="about:invalid 2x">'],
  ['<img src="data:image/png;base64,§">', ['A+/='], `<img src="${png}">`],
  ['<a href="§/a">', ['/'], '<a href="/a">'],
  ['<a href="/§&#47;b.example">', [''], '<a href="about:invalid">'],
  ['<a href="java§:a">', ['script'], '<a href="about:invalid">'],
  [
    '<a href="§" download>',
    [unsafeUrl(toDataUrl('text/csv')('a'))],
    '<a href="data:text/csv;base64,YQ==" download>',
  ],
  ['<script src="app.js?v=§"></script>', [3], '<script src="app.js?v=3"></script>'],
  [
    '<script src="§/§.js"></script>',
    [unsafeUrl('//a.b'), 'c/d'],
    '<script src="//a.b/c%2Fd.js"></script>',
  ],
  ['<script src="https://a.b§"></script>', ['.c'], '<script src="about:invalid"></script>'],
  ['<script src="/js/§/a.js"></script>', ['..'], '<script src="about:invalid"></script>'],
  [
    '<script §></script>',
    [attributes({ src: unsafeUrl('/a?b&c') })],
    '<script src="/a?b&amp;c"></script>',
  ],

  ['<p style="a: translate§(§px)">', ['X', -1e-7], '<p style="a: translateX(-1e-7px)">'],
  ['<p style="a: url(\'§\')">', ["/a b');top:0"], '<p style="a: url(\'/a%20b%27%29;top:0\')">'],
  ['<p style="a: url(/i/§.png) §">', ['a/b', 'red'], '<p style="a: url(/i/a%2Fb.png) red">'],
  [
    '<p style="a: url(&quot;//a.b§&quot;)">',
    ['.c'],
    '<p style="a: url(&quot;about:invalid&quot;)">',
  ],
  [
    '<meta http-equiv=refresh content="§; url=§">',
    [5, "'javascript:a"],
    '<meta http-equiv=refresh content="5; url=%27javascript:a">',
  ],
  [
    '<meta http-equiv="Content-Security-Policy" content="script-src \'nonce-§\'">',
    ['a+/='],
    '<meta http-equiv="Content-Security-Policy" content="script-src \'nonce-a+/=\'">',
  ],

  [
    '<svg><desc>a</desc><title/><g><style/></g><path d="§"/></svg>',
    ['M0'],
    '<svg><desc>a</desc><title/><g><style/></g><path d="M0"/></svg>',
  ],
  ['<svg>§</svg>', [html`<svg><title/><g/></svg>`], '<svg><svg><title/><g/></svg></svg>'],
  [
    '<!--[if mso]><v:rect href="§">§<![endif]-->',
    ['javascript:a', '-->'],
    '<!--[if mso]><v:rect href="about:invalid">--&gt;<![endif]-->',
  ],
])('%s', (source, values, expected) => expect(render(source, ...values)).toBe(expected))

test.each([
  '<img src="§">',
  '<img srcset="§ 2x">',
  '<video poster="§">',
  '<input type=image src="§">',
  '<td background="§">',
  '<svg><image xlink:href="§"/></svg>',
  '<link rel=icon href="§">',
  '<p style="background: url(§)">',
])('%s takes a raster image', source => expect(render(source, png)).toBe(source.replace('§', png)))

test.each([
  '0 auto',
  'var(--a, #fff)',
  'calc((100% - 2em) / 3 * 2)',
  'rotate(45deg) scale(1.5)',
  'oklch(70% 0.1 200 / 50%)',
  'linear-gradient(to right, red, transparent)',
  'Noto Sans, 游ゴシック, serif',
  '16 / 9',
])('style takes %j', value =>
  expect(render('<p style="a: §">', value)).toBe(`<p style="a: ${value}">`),
)

test.each([
  "x = w / 2 + 'px'; f(§)",
  "x = f(a) / 2 + b[0] / 2 + c++ / 2 + '/'; f(§)",
  'x = /[\'"/]\\//.test(s) ? § : 0',
  "if (a) /'/.test(b); f(§)",
  "x = `a${b + `}${{ c: 1 }.c}`}'`; f(§)",
  "function f() { return /'/ }; f(§)",
  "a.return / 2 + '/'; f(§)",
  'a < §',
])('json stands in code in %j', script =>
  expect(render(`<script>${script}</script>`, json(1))).toBe(
    `<script>${script.replace('§', 1)}</script>`,
  ),
)

test('json after a minus stays a number', () =>
  expect(eval(render('<script>3 -§</script>', json(-1)).slice(8, -9))).toBe(4))

test.each([
  [
    { 'aria-hidden': true, 'aria-busy': false, draggable: false, hidden: false },
    'aria-hidden="true" aria-busy="false" draggable="false"',
  ],
  [{ translate: false, autocomplete: false }, 'translate="no" autocomplete="off"'],
  [{ '@click.prevent': 'a', ':class': 'b', '[c]': 'd' }, '@click.prevent="a" :class="b" [c]="d"'],
  [{ class: ['a', 0, null, 'b'] }, 'class="a b"'],
  [
    { style: { marginTop: 0, '--myColor': 'red', WebkitLineClamp: 2, top: null } },
    'style="margin-top: 0; --myColor: red; -webkit-line-clamp: 2"',
  ],
  [{ style: {} }, ''],
])('attributes(%j)', (record, expected) =>
  expect(render('<p §>', attributes(record))).toBe(`<p ${expected}>`),
)

test.each([
  ['<input §>', 'onfocus'],
  ['<input data-§>', 'hidden'],
  ['<option§>', 'selected'],
  ['<p onclick § ="a">', ''],
  ['<p a=§>', NaN],
  ['<p onclick="§">', '5'],
  ['<p onlines="§">', 'a'],
  ['<h§>', 7],
  ['<h§r>', 1],
  ['<p style="a: §(b)">', 'url'],
  ['<p style="a: u§(b)">', 'rl'],
  ['<p style="a: 1/§">', '* b'],
  ['<p §>', attributes({ style: { color: 'red; top: 0' } })],
  ['<meta http-equiv="Content-Security-Policy" content="a \'nonce-§\'">', "a' 'unsafe-inline"],
  ['<svg><p><style/>§', 'a'],
  ['<svg><desc><style/>§', 'a'],
  ['<div><svg></div><style/>§', 'a'],
  ['<title a="/>"><a href="§"></title>', 'a'],
  ['<!--[if mso]>§><![endif]-->', '--'],
  ['<!--[if mso]>§<![endif]-->', html`<!---->`],
  ['<!--[if §]>a<![endif]-->', 'a'],
  ["<script>{} /'/.test(a); f('§')</script>", json(1)],
])('%s refuses %j', (source, value) =>
  expect(() => render(source, value)).toThrow(/^html: at `[^]+`, .+; /),
)

test.each(['§', '<p a="§">', '<a href="/§">'])('%s refuses bytes', source => {
  for (const bytes of [
    Uint8Array.of(1),
    Buffer.from('a'),
    new ArrayBuffer(1),
    [new DataView(new ArrayBuffer(1))],
  ])
    expect(() => render(source, bytes)).toThrow(/^html: expected text/)
})

test.each([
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
