// Values in CSS: a style attribute, a style record, and SVG's attributes that are read as CSS.
import { attributes, unsafeUrl } from 'ponystring'
import { view } from '../../support/text.js'
import { each, forEach, giving, invalid } from './cases.js'

const NOT_PLAIN = 'this is not a plain CSS value'

const PURE = `var env calc min max minmax mod clamp round abs rgb rgba hsl hsla hwb lab oklch color
  color-mix light-dark translate rotateX scale3d skew matrix perspective repeating-conic-gradient repeat
  fit-content cubic-bezier steps blur drop-shadow`

const asValue = value => ['<p style="a: §">', value]
const inRecord = style => ['<p §>', attributes({ style })]
const record = (style, css) => [...inRecord(style), `<p style="${css}">`]

export default {
  'A `style` attribute, and the value has a colon, quotes or `url(`': {
    writes: [
      [
        '<p style="width: §; color: §; top: §px; fill: §">',
        each('1.5em', '#fff', -2, 'rgb(1 2 3 / 50%)'),
      ],
      ['<p style="a: translate§(§px)">', each('X', -1e-7)],
      ['<p style="a: §§c(1)">', each('c', 'al')],
      ...forEach(
        [
          '0 auto',
          '0\n1px',
          'var(--a, #fff)',
          'calc((100% - 2em) / 3 * 2)',
          'rotate(45deg) scale(1.5)',
          'oklch(70% 0.1 200 / 50%)',
          'linear-gradient(to right, red, transparent)',
          'Noto Sans, 游ゴシック, serif',
          '16 / 9',
          'calc(((1)) + 1)',
        ],
        asValue,
      ),
      ...forEach(PURE, name => asValue(`${name}(1)`)),
      [
        '<p style="margin: §; font-family: §">',
        each([0, 'auto'], ['Arial', 'serif']),
        '<p style="margin: 0 auto; font-family: Arial, serif">',
      ],
      [
        '<p style="font-family:§; margin: §">',
        ['a', 'b'],
        '<p style="font-family:a, b; margin: a b">',
      ],
    ],
    refuses: {
      [NOT_PLAIN]: [
        ...forEach(
          ['red; top: 0', 'a{', '"', '\\41', 'a)', 'calc(1', ')(', '((1)', 'a / / b//c'],
          asValue,
        ),
        ...forEach('url(a) URL(a) image-set(a) xcalc(1) calcx(1) //a.b /* /a a* a/*b', asValue),
        ['<p style="a: §(b)">', 'url'],
        ['<p style="a: u§(b)">', 'rl'],
        ['<p style="a: §url(b)">', ''],
        ['<p style="a: §rl(b)">', 'u'],
        ['<p style="a: 1/§">', '* b'],
        ['<p style="font-family: §">', '"a"'],
        ['<p §>', attributes({ style: 'a: b' })],
      ],
    },
  },

  CSS: {
    writes: [
      giving('/a%20b%27%29;top:0', '<p style="a: url(\'§\')">', "/a b');top:0"),
      [
        '<p style="a: url(/i/§.png) §">',
        each('a/b', 'red'),
        '<p style="a: url(/i/a%2Fb.png) red">',
      ],
      ['<p style="a: url(a.png); b: §">', 'red'],
      invalid('<p style="a: url(  §  )">', 'javascript:a'),
      [
        '<p style="a: url(&quot;//a.b§&quot;)">',
        '.c',
        '<p style="a: url(&quot;about:invalid&quot;)">',
      ],
      ...forEach(['url(  "§")', 'image-set(url(  "§") 1x)'], css => [
        `<p style='a: ${css.replace('§', '/a(1)/§')}'>`,
        'b/c',
        `<p style='a: ${css.replace('§', '/a(1)/b%2Fc')}'>`,
      ]),
      ...forEach(["url(  '§')", "image-set(url(  '§') 1x)"], css =>
        giving('b%2Fc', `<p style="a: ${css.replace('§', '/a(1)/§')}">`, 'b/c'),
      ),
      // A string that is left open runs past a bracket.
      ...forEach(['url(', 'image-set(url('], opening =>
        giving('b%2Fc', `<p style='a: ${opening}"/a)§'>`, 'b/c'),
      ),
      ...forEach(['url(', 'image-set(url('], opening =>
        giving('b%2Fc', `<p style="a: ${opening}'/a)§">`, 'b/c'),
      ),
      ['<p style="a: \'§\'">', 'a b'],
    ],
    refuses: {
      [NOT_PLAIN]: [
        ['<p style="a: \'§\'">', 'a\n'],
        ['<p style="a: &#34;b;§&#34;">', '\n'],
      ],
    },
  },

  'A string in image-set()': {
    writes: [
      [
        "<p style=\"a: image-set('/i/§' 1x, url(§) §x); b: '§'\">",
        each('a/b', '/c', 2, 'd e'),
        "<p style=\"a: image-set('/i/a%2Fb' 1x, url(/c) 2x); b: 'd e'\">",
      ],
      ["<p style=\"a: image-set('a' 1x) red; b: '§'\">", 'd e'],
      giving(
        'https://a.example/%22',
        '<p style="a: image-set(&quot;§&quot; 1x)">',
        'https://a.example/"',
      ),
      giving('a%2Fb', '<p style="a: image-set(&quot;/i/§.png&quot; 1x)">', 'a/b'),
      giving('a%2Fb', '<p style="a: image-set(&#39;/i/§.png&#39; 1x)">', 'a/b'),
      giving('a%2Fb', '<p style=\'a: image-set("/i/§.png" 1x)\'>', 'a/b'),
      giving('a%2Fb', '<p style="a: image-set(url(/i/§.png) 1x)">', 'a/b'),
      invalid('<p style="a: image-set(url(§) 1x)">', 'javascript:a'),
      ['<p style="a: image-set(\'a\' §§c(1x))">', each('c', 'al')],
    ],
    refuses: {
      [NOT_PLAIN]: [
        ['<p style="a: image-set(\'/§/§\' 1x)">', each('', 'b.example')],
        ['<p style="a: image-set(\'§\' 1x)">', 'javascript:a'],
        ['<p style=\'a: -webkit-image-set("data:a;b" 1x, "§" 2x)\'>', 'javascript:a'],
        ['<p style="a: image-set(\'/§/§/url\' 1x)">', each('', 'b.example')],
        ['<p style="a: image-set(ur§(b) 1x)">', 'l'],
        ['<p style="a: image-set(§rl(b) 1x)">', 'u'],
      ],
    },
  },

  'A style record': {
    writes: [
      record(
        { marginTop: 0, '--myColor': 'red', WebkitLineClamp: 2, 'a--B': 1, top: null, left: '' },
        'margin-top: 0; --myColor: red; -webkit-line-clamp: 2; a---b: 1',
      ),
      [...inRecord({}), '<p >'],
      record({ fontFamily: '"Segoe UI", serif' }, 'font-family: &quot;Segoe UI&quot;, serif'),
      record({ font: view("1em var(--a, 'M+ 1p')") }, 'font: 1em var(--a, &#39;M+ 1p&#39;)'),
      record({ filter: 'grayscale(1) hue-rotate(9deg)' }, 'filter: grayscale(1) hue-rotate(9deg)'),
      record(
        { color: 'red !important', top: [], left: '0!  important  ' },
        'color: red !important; left: 0!  important  ',
      ),
    ],
    refuses: {
      [NOT_PLAIN]: forEach(
        [
          { color: 'red; top: 0' },
          { fontFamily: '"a' },
          { '--image': '"a.png"' },
          { fontFamily: '"a\nb"' },
          { '--font': '"//b.example"' },
          { font: 'image-set("a" 1x)' },
          { font: 'ca"a"lc(1)' },
          { filter: 'sepia(url(a))' },
          { color: '!important red' },
          { color: ['red !important', '; top: 0'] },
        ],
        inRecord,
      ),
    },
  },

  'An array in a style record': {
    writes: [
      record(
        { fontFamily: ['"Segoe UI"', false, '', 'serif'] },
        'font-family: &quot;Segoe UI&quot;, serif',
      ),
      ...forEach(
        'will-change transition-property animation-name background-image mask-image',
        name => record({ [name]: ['a', 'b'] }, `${name}: a, b`),
      ),
      record({ fontFamily: [['Noto', 'Sans'], 'serif'] }, 'font-family: Noto Sans, serif'),
      record({ transition: ['top 1s', ['left', '2s']] }, 'transition: top 1s, left 2s'),
      ...forEach('animation background mask text-shadow', name =>
        record({ [name]: ['a b', 'var(c)'] }, `${name}: a b, var(c)`),
      ),
    ],
    otherwise: [
      record({ margin: [0, 'auto'] }, 'margin: 0 auto'),
      record({ boxShadow: [0, 0, '2px', 'rgb(0 0 0)'] }, 'box-shadow: 0 0 2px rgb(0 0 0)'),
      record({ transition: ['top', '1s'] }, 'transition: top 1s'),
      ...forEach(
        `font-family-x --will-change will-change-x --transition-x --mask-image mask-image-x --mask
          mask-size --shadow-x`,
        name => record({ [name]: ['a b', 'c d'] }, `${name}: a b c d`),
      ),
    ],
  },

  'A URL in `fill` and its kin': {
    writes: [
      giving('url(&quot;#a&quot;) red', '<path fill="§">', 'url("#a") red'),
      ['<path clip-path="url(#§)">', ':r1:'],
      ['<path fill="§">', 'url(  #a)'],
      giving('a%20b', '<path mask="url(/masks.svg#§)">', 'a b'),
      giving('a%20b', '<path mask="url(\'/masks.svg#§\')">', 'a b'),
      ['<path fill="url(§)">', unsafeUrl('/a.svg#b')],
      ['<path filter="§">', 'blur(2px)'],
      ['<path fill="§">', 'rgb(0 0 0) \\61'],
      giving('url(#a) red', '<path fill="§">', ['url(#a)', 'red']),
      ['<x-list filter="§">', 'url(a)'],
      ['<path filters="§">', 'url(a)'],
    ],
    refuses: {
      'if you trust it, use unsafeUrl()': [
        ['<path fill="§">', 'URL( //b.example#a)'],
        ['<path stroke="§">', '\\75rl(a)'],
        ['<path stroke="§">', 'red u\\72l(a)'],
        ['<path marker-end="§§">', each('ur', 'l(a)')],
        ['<path fill="§">', 'url(a#b)'],
        ['<path marker="§">', 'url(a)'],
        ['<path mask="§">', 'url(#a), image-set("b" 1x)'],
        ['<path filter="url(§)">', '//b.example'],
        ['<path §>', attributes({ cursor: 'url(a), auto' })],
      ],
    },
  },
}
