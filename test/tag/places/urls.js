// Which attributes hold a URL, and what html adds there to the rules of url.
import { attributes, toDataUrl, unsafeUrl } from 'ponystring'
import { each, forEach, giving, invalid } from './cases.js'

const PNG = 'data:image/png;base64,A+/='
const OTHER_SITE = attributes({ href: 'https://b.example/a.css' })

const srcset = (source, value, written) => [
  `<img srcset="${source}">`,
  value,
  `<img srcset="${written}">`,
]

export default {
  'An attribute that holds a URL': {
    writes: [
      invalid('<a title=">" HREF = "§">', 'javascript:1'),
      invalid('<a\thref\n\f=\r\t"§">', 'javascript:1'),
      invalid('<a/href="§">', 'javascript:1'),
      invalid('<a b href="§">', 'javascript:1'),
      invalid('<a b="c"href="§">', 'javascript:1'),
      ...forEach(
        'xlink:href src action formaction poster cite data codebase background longdesc manifest ping',
        name => invalid(`<p ${name}="§">`, 'javascript:1'),
      ),
    ],
    otherwise: forEach('data-href hreflang data-id srcsets', name => [
      `<p ${name}="§">`,
      'javascript:1',
    ]),
  },

  URLs: {
    writes: [
      [
        '<a href="§/§?q=§">',
        each('https://a.b/c&e', 'x/y', 'a b'),
        '<a href="https://a.b/c&amp;e/x%2Fy?q=a%20b">',
      ],
      ['<a href="§§">', each('java', 'script:1'), '<a href="javascript%3A1">'],
      ['<a href="§">', 'a&b:c', '<a href="a&amp;b:c">'],
      ['<a href="§">', ['/users/', 7], '<a href="/users/7">'],
      giving('a%2Cb', '<a href="/?ids=§">', new Set(['a', '', 'b'])),
      ['<a href="§/a">', '/', '<a href="/a">'],
      ['<a href="mailto:§"><a href="§">', each('a@b', 'TEL:1')],
      ...forEach('http://a.example https://a.example mailto:a@b', link => ['<a href="§">', link]),
    ],
    otherwise: [
      [
        '<a href="§:1"><a href="§&colon;1">',
        'javascript',
        '<a href="about:invalid"><a href="about:invalid">',
      ],
      ['<a href="&#106;avascript:§">', '1', '<a href="about:invalid">'],
      ['<a href="/§&#47;b.example">', '', '<a href="about:invalid">'],
      ['<a href="/§&sol;b.example">', '', '<a href="about:invalid">'],
      ['<a href="java§:a">', 'script', '<a href="about:invalid">'],
      invalid('<a href="§">', ['java', 'script:1']),
    ],
  },

  'A `javascript:` URL, or a `data:` URL that is not a raster image': {
    writes: [
      ['<a href="§" download>', unsafeUrl(toDataUrl('text/csv')('a'))],
      ['<img src="data:image/png;base64,§">', 'A+/='],
    ],
    refuses: {
      'pass the whole URL in unsafeUrl()': [
        '<a href=" Java\nScript:§">',
        '<a href="data:image/png;base64,§">',
      ],
    },
  },

  'A raster image': {
    writes: [
      ...forEach(
        [
          '<img src="§">',
          '<img srcset="§ 2x">',
          '<video poster="§">',
          '<input type=image src="§">',
          '<td background="§">',
          '<svg><image xlink:href="§"/></svg>',
          '<svg><feImage href="§"/></svg>',
          '<image src="§">',
          '<v:fill src="§">',
          '<link rel=icon href="§">',
          '<p style="background: url(§)">',
        ],
        source => [source, PNG],
      ),
      ...forEach('apng gif jpg jpeg webp avif bmp x-icon', type => [
        '<img src="§">',
        `data:image/${type},A`,
      ]),
    ],
    otherwise: [
      ...forEach(
        [
          '<a href="§">',
          '<a rel=icon href="§">',
          '<link rel=next href="§">',
          '<x-img src="§">',
          '<a poster:href="§">',
          '<img srcs:href="§">',
        ],
        source => invalid(source, PNG),
      ),
      invalid('<img src="§">', 'data:image/svg+xml,a'),
      invalid('<img src="§">', 'data:text/html,image/png;'),
    ],
  },

  "The start of a script's or stylesheet's URL": {
    writes: [
      [
        '<script src="/§.js"></script><base href="https://a.b/§">',
        '/x',
        '<script src="/%2Fx.js"></script><base href="https://a.b/%2Fx">',
      ],
      ['<script src="app.js?v=§"></script>', 3],
      [
        '<script src="§/§.js"></script>',
        each(unsafeUrl('//a.b'), 'c/d'),
        '<script src="//a.b/c%2Fd.js"></script>',
      ],
      ['<script src="https://a.b§"></script>', '.c', '<script src="about:invalid"></script>'],
      ['<script src="/js/§/a.js"></script>', '..', '<script src="about:invalid"></script>'],
      [
        '<script §></script>',
        attributes({ src: unsafeUrl('/a?b&c') }),
        '<script src="/a?b&amp;c"></script>',
      ],
      ['<link href="§" rel="icon">', '//a.b/c'],
      ['<link title="style" href="§" id="§">', '//a.b/c'],
      ['<link §>', attributes({ title: 'style', href: '/a' }), '<link title="style" href="/a">'],
      [
        '<link rel=x a="§" §>',
        each('b', attributes({ href: '/a' })),
        '<link rel=x a="b" href="/a">',
      ],
      ['<link rel=sty http-equiv=le href="§">', '/a'],
      ['<a rel="stylesheet" href="§">', '//a.b/c'],
      ['<x-script src="§"><object database:href="§">', '//a.b/c'],
    ],
    refuses: {
      'cannot choose where code loads from': [
        '<script src="§"></script>',
        '<script src="https://§.a.b/c"></script>',
        '<script src="a§:b"></script>',
        '<script src="//§/a"></script>',
        '<svg><script href="§"></script></svg>',
        '<svg><script xlink:href="§"></script></svg>',
        '<base href="§">',
        '<object data="§">',
        '<object codebase="§">',
        '<embed src="§">',
        '<link href="§" REL="alternate stylesheet">',
        ...forEach(
          'import modulepreload manifest serviceworker §',
          rel => `<link rel="${rel}" href="§">`,
        ),
        ['<script §></script>', attributes({ SRC: '/a.js' })],
        ['<link §>', attributes({ href: '/a.css', rel: 'stylesheet' })],
        ['<link rel=stylesheet §>', attributes({ href: '/a.css' })],
        ['<link § §>', attributes({ href: '/a' })],
        ['<link §>', [attributes({ rel: 'stylesheet' }), OTHER_SITE]],
        ['<link §>', new Set([OTHER_SITE, [attributes({ REL: 'preload' })]])],
      ],
    },
  },

  'A candidate of `srcset`': {
    writes: [
      srcset('§ 1x, § §x', each('a b,', 'javascript:1', 2), 'a%20b%2C 1x, about:invalid 2x'),
      srcset('§', '/a,h:1 1x,data:,a 2x', '/a,h:1 1x,about:invalid 2x'),
      srcset('§', ['a.png 1x', false, 'javascript:b 2x'], 'a.png 1x, about:invalid 2x'),
      srcset('a.png 1x, §', ['b.png 2x', 'c.png 3x'], 'a.png 1x, b.png 2x, c.png 3x'),
      srcset('/i?crop=0,§ 2x', '1&b=1', '/i?crop=0,1%26b%3D1 2x'),
      srcset('/§/§ 2x', each('', 'b.example'), 'about:invalid 2x'),
      giving('a%20b', '<link imagesrcset="§ 2x">', 'a b'),
    ],
    otherwise: [
      srcset('§ 1x, § 2x', each('', 'b.png'), 'b.png 2x'),
      srcset('§ 1x, § 2x', each('a.png', null), 'a.png 1x'),
      srcset('a.png, § §x,§', each('', 2, 'c.png'), 'a.png, c.png'),
      srcset('§', ['a.png 1x', ' 2x', 'c.png 3x'], 'a.png 1x, c.png 3x'),
      srcset('§', ' 1x, b.png 2x,  300w', 'b.png 2x'),
    ],
  },
}
