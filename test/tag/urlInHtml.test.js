// What `html` adds to the rules of `url`: text as a base, and limits on schemes, images and code.
import { html, unsafeUrl } from 'ponystring'
import { describe, expect, test } from 'vitest'
import { view } from '../support/text.js'
import { fill } from './template.js'
import { builders } from './urlBuilders.js'

const INVALID = 'about:invalid'
const render = (source, ...values) => String(fill(html, source, ...values))

describe('text as a base', () => {
  test.each([
    ['/shop', '/cart/1', '/shop/cart/1'],
    ['/shop/', '/cart', '/shop/cart'],
    ['', '/cart', '/cart'],
    ['..', '/cart', '../cart'],
    ['/', '/b.example', '/b.example'],
    ['/shop', '?page=2', '/shop?page=2'],
    ['/s?q=', '/a', '/s?q=%2Fa'],
    ['/shop/', 'a/b', '/shop/a%2Fb'],
    ['javascript:', '/a', undefined],
  ])('%j and %j', (base, path, expected) => expect(builders.html('§§', base, path)).toBe(expected))

  test.each([
    ['§/x', ['https://a.example/'], 'https://a.example/x'],
    ['§/x', [view('/shop/')], '/shop/x'],
    ['§/x', ['/\n'], '/x'],
    ['§§/x', ['/shop/', ''], '/shop/x'],
    ['§§/x', ['/', ''], '/x'],
    ['§//b.example', ['/'], undefined],
    ['§//b.example', ['wss:'], undefined],
    ['§://b.example', [''], undefined],
    ['§https://b.example', ['https://a.example/web/'], 'https://a.example/web/https://b.example'],
    ['§', [['/users/', 7]], '/users/7'],
    ['§/edit', [['/users/', [null, view('7')]]], '/users/7/edit'],
    ['§', [['/users/', 7].values()], '/users/7'],
    ['§', [['java', 'script:f()']], undefined],
    ['§/public', ['/x#'], undefined],
    ['§?a=1', ['/#/list'], '/#/list?a=1'],
    ['§&b=1', ['/?a=1#top'], undefined],
    ['§§@2x.png', ['https://cdn.a.example', '/logo'], 'https://cdn.a.example/logo@2x.png'],
    ['§§@2x.png', ['https://cdn.a.example', '.other'], undefined],
    ['§§@2x.png', ['https://cdn.a.example/', ''], 'https://cdn.a.example/@2x.png'],
    ['§§§', ['', '/v1', '/docs'], '/v1/docs'],
    ['§s://a.example', ['https://b.example/'], undefined],
    ['§+ssl://a.example', ['https://b.example/'], undefined],
    ['§1ab://a.example', ['https://b.example/'], undefined],
    ['§~://a.example', ['/'], '/~://a.example'],
    ['§1~://a.example', ['/'], '/1~://a.example'],
    ['§1//a', ['/'], '/1//a'],
    ['§§//a.example', ['/', ''], undefined],
    ['mailto:§', [new Set(['a@b', 'c@d'])], 'mailto:a@b,c@d'],
  ])('%s with %j', (source, values, expected) =>
    expect(builders.html(source, ...values)).toBe(expected),
  )

  test.each(['/a', 'http://a.example', 'https://a.example', 'mailto:a@b', 'tel:1'])(
    'html takes %s as a base',
    base => expect(builders.html('§?a', base)).toBe(`${base}?a`),
  )
})

describe('a scheme', () => {
  test.each([
    ['§', ['ftp://a.example'], undefined],
    ['§', [new URL('app://a')], undefined],
    ['§', [unsafeUrl('javascript:f()')], 'javascript:f()'],
    ['§/§', [unsafeUrl('app://a'), 'b'], 'app://a/b'],
    ['§//a.example', ['ws:'], undefined],
    ['§://a.example', ['ws'], undefined],
    ['a§:b', ['pp'], undefined],
    ['javascript:§', [unsafeUrl('f()')], 'javascript:f()'],
    ['§:§', [unsafeUrl('app'), 'b'], 'app:b'],
  ])('%s with %j', (source, values, expected) =>
    expect(builders.html(source, ...values)).toBe(expected),
  )

  test.each(['javascript', 'VBScript', 'data'])('html takes no value after %s:', scheme =>
    expect(() => builders.html(`${scheme}:§`, 'a')).toThrow(/cannot follow this scheme/),
  )
})

test.each([
  ...['#47', 'sol', 'bsol', 'Tab', 'NewLine', 'colon', 'period', 'commat'].map(name => [
    `§ab&${name};`,
    true,
  ]),
  ['§?&#47;', false],
  ['/a§&#47;', false],
  ['§&amp;', false],
])('in %s, a character reference may hide a host: %s', (source, isRefused) =>
  expect(render(`<a href="${source}">`, 'a').includes(INVALID)).toBe(isRefused),
)

describe('an image', () => {
  test.each(['png', 'apng', 'GIF', 'jpg', 'jpeg', 'webp', 'avif', 'bmp', 'x-icon'])(
    'may be %s',
    type => {
      expect(render('<img src="§">', `data:image/${type},a`)).toBe(
        `<img src="data:image/${type},a">`,
      )
      expect(render('<img src="data:image/§;base64,§">', type, 'A+/=')).toBe(
        `<img src="data:image/${type};base64,A+/=">`,
      )
    },
  )

  test.each([
    'data:image/svg+xml,a',
    'data:image/pngs,a',
    'data:text/html;image/png,a',
    'app:image/png,a',
  ])('is not %s', source => expect(render('<img src="§">', source)).toBe(`<img src="${INVALID}">`))

  test('is not a link', () => expect(builders.html('§', 'data:image/png,a')).toBeUndefined())

  test('has a type that the template begins', () => {
    expect(render('<img src="data:§/png,a">', 'image')).toBe('<img src="data:image/png,a">')
    expect(() => render('<img src="data:§,a">', 'image/png')).toThrow(/cannot follow this scheme/)
  })
})

describe('code', () => {
  const script = (source, value) => render(`<script src="${source}"></script>`, value)

  test.each([
    ['§', '/a.js'],
    ['§', ['/a', '.js']],
    ['https://§/a.js', 'a b'],
    ['https://a.example:§/a.js', 'x'],
    ['https://a.example§@§/a.js', '/lib'],
    ['§://a.example/a.js', 'https'],
    ['http§://a.example/a.js', 's'],
    ['http§:a.example/a.js', 's'],
    ['https://a.example:§/a.js', 81],
    ['app://a;b=§/a.js', 'c'],
  ])('is not loaded from %s with %j', (source, value) =>
    expect(() => script(source, value)).toThrow(/where code loads from; write the origin/),
  )

  test.each([
    ['§/app.js', unsafeUrl('/'), '/app.js'],
    ['https://a.example§/a.js', '', 'https://a.example/a.js'],
    ['https://§@a.example/a.js', 'ann', 'https://ann@a.example/a.js'],
    ['https://a.example§', '/a.js', 'https://a.example/a.js'],
    ['https://a.example§', '.b.example', INVALID],
  ])('%s with %j', (source, value, expected) =>
    expect(script(source, value)).toBe(`<script src="${expected}"></script>`),
  )
})

test.each([
  ['<img srcset="§">', ['a.png 1x, javascript:b 2x'], `<img srcset="a.png 1x, ${INVALID} 2x">`],
  ['<img srcset=" § ">', ['  1.5x, 100w, a,b 2x(,c) , '], '<img srcset=" a,b 2x,c) ">'],
  ['<img srcset="§">', ['abcd,app:e 1x'], '<img srcset="abcd,app:e 1x">'],
  ['<img srcset="§">', ['a1x, 1xa, 2x 1x'], '<img srcset="a1x, 1xa, 2x 1x">'],
  [
    '<img srcset="§">',
    [[unsafeUrl('app:a&b 1x'), 0, 'b 2x']],
    '<img srcset="app:a&amp;b 1x, b 2x">',
  ],
  ['<img srcset="a 1x,  §  , c 3x">', [['b 2x', 'd']], '<img srcset="a 1x,  b 2x, d  , c 3x">'],
  ['<img srcset="a 1x, §">', ['b 2x'], '<img srcset="a 1x, b%202x">'],
  ['<img srcset="a 1x,  §">', [''], '<img srcset="a 1x">'],
  ['<img srcset="§ 1x">', [['a', 'b']], '<img srcset="ab 1x">'],
  ['<img srcset="/a/§">', [['a', 'b']], '<img srcset="/a/a%2Cb">'],
  ['<img srcset="§ 1x">', [',/a,b  c,'], '<img srcset="%2C/a,b%20%20c%2C 1x">'],
  ['<img srcset="§ 1x">', [unsafeUrl('a b')], '<img srcset="a b 1x">'],
  ['<img srcset="app:a §">', ['1x, b'], '<img srcset="app:a 1x%2C%20b">'],
  ['<img srcset="/§/§ §x">', ['a', 'b', 2], '<img srcset="/a/b 2x">'],
  ['<img srcset="§,§:f() 2x">', ['', 'javascript'], `<img srcset="${INVALID} 2x">`],
  ['<img srcset="§,§ 2x">', ['a', 'b'], '<img srcset="a,b 2x">'],
  ['<p style="a: url( \'§\'  )">', ["/a(')"], '<p style="a: url( \'/a%28%27%29\'  )">'],
  ['<p style="a: url(\'§\'  )">', ['app:a'], `<p style="a: url('${INVALID}'  )">`],
  ['<p style="a: url(§)">', ['app:a'], `<p style="a: url(${INVALID})">`],
  ['<p style="a: url(&#39;§&#39;)">', ['/a'], '<p style="a: url(&#39;/a&#39;)">'],
])('inside other syntax, %s with %j', (source, values, expected) =>
  expect(render(source, ...values)).toBe(expected),
)
