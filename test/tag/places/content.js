// Values between tags.
import { attributes, html, json, unsafeHtml } from 'ponystring'
import { view } from '../../support/text.js'
import { each, forEach } from './cases.js'

const BYTES = [
  Uint8Array.of(1),
  Buffer.from('a'),
  new ArrayBuffer(1),
  [new DataView(new ArrayBuffer(1))],
]
const inEveryPlace = value =>
  forEach(['§', '<p a="§">', '<a href="/§">', '<h§>', '<img srcset="§">'], source => [
    source,
    value,
  ])

const RAW = 'iframe xmp noembed noframes'
const PLAIN_SVG = `svg g defs path use rect circle ellipse line polyline polygon linearGradient stop text
  tspan symbol mask clipPath feBlend filter metadata`

export default {
  Text: {
    writes: [
      [
        '<p>§</p>',
        [0, null, false, true, undefined, new Set(['<', [view('&')]])],
        '<p>0true&lt;&amp;</p>',
      ],
      ['§', '<>&"\'', '&lt;&gt;&amp;&quot;&#39;'],
      ['a < § b', html`<i>`, 'a < <i> b'],
      ['a <1 §', unsafeHtml('<i>')],
      ['§', json('"'), '&quot;\\&quot;&quot;'],
      ['<TITLE><b>§</TITLE>', [html`<i>`, false], '<TITLE><b>&lt;i&gt;</TITLE>'],
      ['<textarea>§</textarea >', html`<i>`, '<textarea>&lt;i&gt;</textarea >'],
      ['<title></titles>§</title>', html`<i>`, '<title></titles>&lt;i&gt;</title>'],
      ['<titles>§</titles><subtitle>§</subtitle>', html`<i>`],
      [
        '<p a="§|§|§" b=\'§\'>',
        each(false, null, html`<i>`, "'"),
        '<p a="false||&lt;i&gt;" b=\'&#39;\'>',
      ],
      ['<p a="§">', [true, 0, 'b'], '<p a="true0b">'],
      ['<p data-x="§">', json({ a: 1 }), '<p data-x="{&quot;a&quot;:1}">'],
      '<title><b §</title>',
    ],
    refuses: {
      'html: expected text (call, await or decode': [
        ...BYTES,
        Promise.resolve(),
        [() => 1],
      ].flatMap(inEveryPlace),
      'only be used inside a start tag': inEveryPlace(attributes({})),
      'could finish the tag': ['<title></tit§</title>', '<textarea><§</textarea>'],
      'html: a template cannot contain U+0000': ['\0§'],
    },
  },

  Objects: {
    writes: [
      ['<p>§', { toString: () => '1 < 2' }, '<p>1 &lt; 2'],
      ['<a hidden="§">', {}, '<a hidden>'],
      ['<a §>', attributes({ hidden: {} }), '<a hidden>'],
      ['<a hidden="§">', { toString: () => 'until-found' }],
      ['<a hidden="§">', new Set(['until-found']), '<a hidden="until-found">'],
    ],
    refuses: {
      'html: expected text, got Object': [
        ['<p>§', {}],
        ['<a title="§">', {}],
        ['<a §>', attributes({ title: {} })],
      ],
      'html: expected text (call, await': [
        ['<a §>', Promise.resolve()],
        ['<a hidden="§">', Promise.resolve()],
      ],
      'html: expected text or URLSearchParams in a URL': [['<a href="§">', {}]],
      'got an Option; unwrap it': [['<a hidden="§">', { _tag: 'None' }]],
    },
  },

  'Line ends': {
    writes: [
      ['<textarea>§</textarea><pre>§</pre>', '\na', '<textarea>\n\na</textarea><pre>\n\na</pre>'],
      ['<pre>§§</pre><pre>§\nb</pre>', each('', '\na', null), '<pre>\n\na</pre><pre>\n\nb</pre>'],
      ['<LISTING id=a>§', '\ra', '<LISTING id=a>\n\ra'],
    ],
    otherwise: [
      ['<p>§', '\na'],
      ['<prefix>§', '\na'],
      ['<p title="<pre>">§', '\na'],
      ['<pre>§', 'a\n'],
      '<pre>\n§',
    ],
  },

  'An entity, as in `&${name}`': {
    writes: ['&amp;§', '& §', '<p a="&amp;§">', '<title>&#38;§</title>'],
    refuses: {
      'write "&" as &amp;': [
        '&§',
        '&#x2§',
        '<p a="&am§">',
        '<title>&§</title>',
        '<p style="a: &§">',
      ],
    },
  },

  'Raw text': {
    writes: forEach(RAW, name => `<${name} title="§"><a href="</${name}>§`),
    refuses: { 'this element cannot take a value': forEach(RAW, name => `<${name}>§</${name}>`) },
  },

  'A `style` element': {
    writes: [['<style>§</style>', unsafeHtml('a>b')]],
    refuses: { 'use a style attribute': ['<style>§</style>', ['<style>§</style>', html`a`]] },
  },

  'The end of noscript': {
    writes: ['<noscript><p title="§"></noscript>§'],
    refuses: {
      'could end a noscript': ['<noscript><p title="</noscript>§">', '<!--</NOSCRIPT>-->§'],
    },
  },

  Outlook: {
    writes: [
      [
        '<!--[if mso]><v:rect href="§">§<![endif]-->',
        each('javascript:a', '-->'),
        '<!--[if mso]><v:rect href="about:invalid">--&gt;<![endif]-->',
      ],
      '<p>§<!--[if gte mso 9]>§<![endif]-->§',
      '<!--[if mso]><table><tr><td title="<![endif]-->§',
      '<!--[if mso]><noscript>§</noscript><![endif]-->§',
    ],
    refuses: {
      'would end the comment': [
        ['<!--[if mso]>§><![endif]-->', '--'],
        ['<!--[if mso]>§><![endif]-->', '--!'],
        ['<!--[if mso]>§<![endif]-->', html`<!---->`],
      ],
      'choose between whole templates': [
        '<!--[if §]>a<![endif]-->',
        '<!--[if mso]>§-->',
        '<!-- <!--[if mso]>§<![endif]-->',
      ],
      'ends inside a tag': ['<!--[if mso]><noscript></noscript><a title="<![endif]-->§'],
      'could end a noscript': [
        '<!--[if mso]><noscript><a title="</noscript>"><![endif]-->§',
        '<!--[if mso]></noscript><![endif]-->§',
      ],
    },
  },

  'Open elements': {
    writes: [
      '<svg/><svg></svg><title><b>§</title>',
      '<math></math><select></select><title><b>§</title>',
      '<svgs><x-math><title><b>§</title>',
      ['§<title><b></title>', html`<svg>`],
    ],
    refuses: {
      'could be read as markup': [
        '<svg></math><title><a href="§"></title>',
        '<svg></select><title><a href="§"></title>',
        '<svg><svg></svg><title><a href="§"></title>',
        '<select/><title><a href="§"></title>',
      ],
    },
  },

  '`svg`, `math` and `select`': {
    writes: [
      '<svg><title>§</title><style>a>b</style></svg>',
      '<svg><script>a && b/>c</script>§',
      ['<svg>§</svg>', html`<title id="a">b</title ><titles><b>`],
      ['<svg>§</svg>', unsafeHtml('<title><b></title>')],
      ['<p>§', html`<title><b></title>`],
    ],
    refuses: {
      'could be read as markup': [
        '<svg><title><a href="§"></title></svg>',
        '<math><style><a href="</style>§">',
        '<select><xmp><option a="</xmp>§">',
        '<title a="/>"><a href="§"></title>',
        ['<svg>§</svg>', [html`<g>${html`<title><a href="${'javascript:1'}"></title>`}</g>`]],
        ['<svg>§</svg>', html`<title>a</titles></title>`],
        ['<svg>§</svg>', html`<title id="a">a<b/></title>`],
        ...forEach(
          '#34 quot apos grave DiacriticalGrave sol bsol',
          name => `<svg><script>f(&${name};)</script>§`,
        ),
      ],
    },
  },

  'A tag that closes itself in SVG': {
    writes: [
      '<svg><desc>a</desc><title/><g><style/></g><path d="§"/></svg>',
      '<svg><script/>§',
      '<svg><desc/><style/>§',
      '<select><svg><style/>§',
      ...forEach(PLAIN_SVG, name => `<svg><${name}><style/>§`),
      ['<svg>§</svg>', html`<svg><title/><style id="a"/><script/><g/></svg>`],
      ['<select>§', html`<svg><style/></svg>`],
    ],
    refuses: {
      'ends inside a tag': [
        '<style/>§',
        '<g><style/>§',
        '<svg/><style/>§',
        '<svg></svg><style/>§',
        '<svg><style>§',
        '<svg><style/ >§',
        '<svg><p><style/>§',
        '<svg><big><style/>§',
        '<svg><gs><style/>§',
        '<svg><desc><style/>§',
        '<div><svg></div><style/>§',
        '<div><svg><g></div><style/>§',
        '<select><svg><script/>§',
      ],
      'could be read as markup': [
        ['<select><option>§', html`<svg><script/></svg>`],
        ['<select><option>§', html`<svg><script id="a"/></svg>`],
      ],
    },
  },
}
