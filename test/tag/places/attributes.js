// Values in an attribute that is neither a URL nor CSS.
import { attributes, html, unsafeHtml } from 'ponystring'
import { view } from '../../support/text.js'
import { each, forEach, giving, invalid } from './cases.js'

const REFRESH = '<meta http-equiv=refresh content='
const POLICY = '<meta http-equiv="Content-Security-Policy" content='

const joined = (text, items) => name => giving(text, `<p ${name}="§">`, items)

export default {
  'An attribute without quotes': {
    writes: [
      ['<td colspan=§ rowspan = 1§§>', each(2, 5n, 0)],
      ['<td id="§" a=§ b="§">', each('a', 1, 'b')],
      '<p a=b c="§">',
      '<p a = "b c=§">',
      "<p a='b c=§'>",
      '<p ="b c="§">',
    ],
    refuses: {
      'put quotes around it': [
        '<p a=§>',
        '<p a=b§>',
        '<p a=b"§">',
        ['<p a=§>', NaN],
        ['<p a=§§>', each(1, 'a')],
      ],
    },
  },

  'An event handler, such as `onclick`': {
    writes: ['<x-a online="§" once="§" only="§" button="§">', '<p onclick="f()" data-on="§">'],
    refuses: {
      'pass text in a data- attribute': [
        '<p ONCLICK="§">',
        '<p onlines="§">',
        ['<p onclick="§">', '5'],
      ],
    },
  },

  Numbers: {
    writes: [
      ['<td onclick="f(§, a-§)">', each(5n, -1), '<td onclick="f(5, a- -1)">'],
      ['<td onclick="f(\'ab\', a-§)">', -1, '<td onclick="f(\'ab\', a- -1)">'],
      ['<td onclick="f(a-§)">', 0],
      ['<td onclick="f(a-b, §)">', -1],
      ['<p onclick="f(\'id-§\')">', -1],
      ['<svg><animate to="§"/></svg>', 0.5],
      '<svg><animate dur="§" total="§"/><offset to="§"/><a to="§"/>',
    ],
    refuses: {
      'takes only a number': [
        ['<p onclick="f(§)">', Infinity],
        '<svg><set to="§"/>',
        '<animate values="a;§"/>',
        ...forEach('from by attributeName', name => `<animateTransform ${name}="§"/>`),
      ],
    },
  },

  Lists: {
    writes: [
      [
        '<p class="§" rel="§">',
        each(['a', false, 0, [view('b'), '']], ['c', 'd']),
        '<p class="a b" rel="c d">',
      ],
      ['<p class="btn § col-§">', each(false, 0), '<p class="btn  col-0">'],
      ['<p §>', attributes({ class: ['a', 0, null, 'b'] }), '<p class="a b">'],
      ...forEach(
        `role part for headers sandbox autocomplete itemprop itemref itemtype aria-labelledby
          aria-controls aria-owns`,
        joined('a b', ['a', 0, 'b']),
      ),
      giving('a b', '<link sizes="§">', ['a', 'b']),
      giving('a, b', '<blink sizes="§">', ['a', 'b']),
      ...forEach('sizes imagesizes accept', joined('.a, .b', ['.a', 0, '.b'])),
      giving('0, 0, 9', '<area coords="§">', [0, 0, 9, false]),
      giving('0 1 2 0', '<svg points="§">', [
        [0, 1],
        [2, 0],
      ]),
      ['<svg x="§">', false],
      ...forEach(
        'viewBox d x dy rotate stdDeviation transform gradientTransform values kernelMatrix stroke-dasharray',
        joined('M 0 0', ['M', 0, false, 0]),
      ),
    ],
    otherwise: [
      ...forEach('id data-class classes accepted dir', joined('a0false', ['a', 0, false])),
      giving('ab', '<link sizes-of="§">', ['a', 'b']),
    ],
  },

  '`srcdoc`': {
    writes: [
      giving('&lt;b&gt;&amp;lt;', '<iframe srcdoc="§"></iframe>', html`<b>${'<'}`),
      giving('&lt;b&gt;', '<iframe srcdoc="§"></iframe>', unsafeHtml('<b>')),
    ],
    refuses: {
      'make one html fragment its whole value': [
        '<iframe srcdoc="§"></iframe>',
        ['<iframe srcdoc="a§"></iframe>', html`b`],
      ],
    },
  },

  '`meta`': {
    writes: [
      [`${REFRESH}"§; url=§">`, each(5, "'javascript:a"), `${REFRESH}"5; url=%27javascript:a">`],
      [`${REFRESH}"§">`, 5],
      [`${REFRESH}"0;URL  =  '§'">`, '/a'],
      invalid(`${REFRESH}"10.5, url=§">`, 'javascript:a'),
      invalid(`${REFRESH}"0; url  =  '§'">`, 'javascript:a'),
      [`${POLICY}"script-src 'nonce-§' 'sha256-§'">`, 'a+/='],
      ['<meta name="refresh" content="§">', 'a b'],
      ['<meta http-equiv="content-type" content="§">', 'a b'],
      ['<a rel="refresh" content="§">', 'a b'],
      [
        '<meta §>',
        attributes({ name: 'policy', content: 'b' }),
        '<meta name="policy" content="b">',
      ],
    ],
    refuses: {
      'send an HTTP header': [
        '<meta content="§" http-equiv="Refresh">',
        '<meta http-equiv=&#114;efresh content="§">',
        '<meta http-equiv=set-cookie content="§">',
        [`${POLICY}"a 'nonce-§'">`, "a' 'unsafe-inline"],
        [`${POLICY}"a 'nonce-§'">`, ''],
        `${POLICY}"a 'nonce-b' §">`,
        [`${POLICY}"script-src §">`, 1],
        `${POLICY}"a url=§">`,
        [`${POLICY}"a nonce-url=§">`, 'b'],
        [`${REFRESH}"0; a §">`, 1],
        ['<meta § content="§">', each(attributes({ 'http-equiv': 'refresh' }), '0;url=/a')],
        ['<meta §>', [attributes({ 'http-equiv': 'refresh' }), attributes({ content: '0;url=a' })]],
      ],
    },
  },
}
