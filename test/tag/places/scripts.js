// Values in a script element.
import { attributes, html, json, unsafeHtml } from 'ponystring'
import { each, forEach, giving } from './cases.js'

const ONE = json(1)
const inScript = script => [`<script>${script}</script>`, ONE]
const inScripts = scripts => forEach(scripts, inScript)

const NOT_CODE = 'move the value into plain code'

/** Its hole is in code if the slash divides, and else in a string. */
const divides = before => `${before} / 2 + '/' + § + 'b' // '`
/** Its hole is in code if the slash begins a RegExp, and else in a string. */
const beginsRegExp = before => `${before} /'/ + § + 'b' // '`

const BEFORE_DIVISION = [
  ...[
    'a',
    '$',
    '1.',
    'é',
    '\\u0061',
    '"a"',
    '`a`',
    '/a/',
    'a[0]',
    'f(a)',
    'this.#in',
    'a.return',
    'a. $b',
  ],
  ...['begin', 'index', 'proof', 'offset', 'motif(a)', 'iffy(a)', '§', 'a /* b */', 'a\nb'],
]
const BEFORE_REGEXP = [
  ...[
    '',
    'x =',
    'f(',
    '[...',
    '{',
    '`${',
    'if (a)',
    'for (;;)',
    'while (f(a))',
    'with (a)',
    'a +',
    'a.b;',
    'a.b in',
    '1.+',
  ],
  ...'return typeof case in instanceof do else void throw new delete default extends'.split(' '),
  ...['return\u00a0', 'return /* a */', 'a\n='],
]
const BEFORE_EITHER = [
  '{}',
  '}',
  ')',
  'a++',
  'a--',
  'of',
  'yield',
  'await',
  'await (a)',
  'a. in',
  'a\n',
  'a /*\n*/',
]

export default {
  'A script': {
    writes: [
      giving('"\\u003c!--\\u2028"', '<script>f(§)</script>', json('<!--\u2028')),
      ['<script>"§"</script>', unsafeHtml('a>b')],
      giving(' -1', '<script>3 -§</script>', json(-1)),
      ['<script>3 -§ + §</script>', each(ONE, json(-1))],
    ],
    refuses: {
      'pass json(value)': [
        '<script>§</script>',
        ['<script>§</script>', html`a`],
        ['<script>§</script>', null],
        ['<script>f(§)</script>', { placer: () => () => 'a' }],
      ],
    },
  },

  'A string or comment in a script': {
    writes: inScripts([
      '// it\'s\nf("/", a / b\n, `x`, /* " */ §, §)',
      "x = w / 2 + 'px'; f(§)",
      "x = f(a) / 2 + b[0] / 2 + c++ / 2 + '/'; f(§)",
      'x = /[\'"/]\\//.test(s) ? § : 0',
      'x = /[\\]/]/.test(§)',
      "x = `a${b + `}${{ c: 1 }.c}`}'`; f(§)",
      'x = `$a\\`${§}`',
      'x = "a\\"\\\r\nb" + \'a\\\'\\\r\nb\' + §',
      'x = [§ / 2, § / 2]',
      'a < §',
      'f(§) // a',
      'f(§) /* a',
      'f(§) <!-- a',
    ]),
    refuses: {
      [NOT_CODE]: inScripts([
        ...['"§"', "'§'", '`§`', '`${`§`}`', '`${a}§`', '/§/', '/[/§]/', '/"/;"§"', '"\\\n§"'],
        ...['// §', '/* §', '/* a */ /* §', 'a /* \n §', 'a / b /*\n§', '// a\r`\n§`'],
        ...['<!-- §', '<!-§', '<!-- a\n§', '--> §', '#!§'],
      ]),
    },
  },

  'A script that cannot be read': {
    writes: inScripts(['\\u0061(§)']),
    refuses: { [NOT_CODE]: inScripts(["f('§", 'f(§, "a', 'f(§, "a\n)', 'f(§, /[a\n)', '\\a(§)']) },
  },

  'A slash that divides': {
    writes: inScripts(BEFORE_DIVISION.map(divides)),
    refuses: { [NOT_CODE]: inScripts(BEFORE_DIVISION.map(beginsRegExp)) },
  },

  'A slash that begins a RegExp': {
    writes: inScripts(BEFORE_REGEXP.map(beginsRegExp)),
    refuses: { [NOT_CODE]: inScripts(BEFORE_REGEXP.map(divides)) },
  },

  'A slash that is read both ways': {
    writes: inScripts([
      "{} /'/.test(a); f(§, 'b')",
      "x = a++ / 2 + '/' + § + 'b'",
      'x = a\n  / 2\nf(§)',
      'for await (a of b) /"/.test(§)',
      '{} /\\d"/.test(§ + /"/)',
      '`${ {} /a/ }` + §',
      '{} /[{]/; {} /[(]/; §',
      `${'{} /a/ + b; '.repeat(40)}f(§)`,
    ]),
    refuses: {
      [NOT_CODE]: inScripts([
        ...BEFORE_EITHER.flatMap(before => [divides(before), beginsRegExp(before)]),
        '{} /a + § + b/ 2',
        "{} /'/.test(a); f('§')",
        "'§' + {} / 2",
        // Each of these doubles the readings.
        `${'{} /[{]/; {} /[(]/; '.repeat(8)}§`,
      ]),
    },
  },

  'The type of a script': {
    writes: [
      ...forEach(
        [
          ...[
            '',
            'type=""',
            "type = ''",
            'type=module',
            'type = " module "',
            'TYPE="Text/JavaScript"',
          ],
          ...[
            'type="application/x-ecmascript; a"',
            'type="application/ld+json"',
            "type='importmap'",
          ],
          ...['type=speculationrules', 'data-type="a"'],
        ],
        type => [`<script ${type}>[§]</script>`, ONE],
      ),
      ['<script type="text/template">\n§\n</script>', ONE],
      ['§<script type="§">f(§, §)</script>', each(1, 'module', ONE, json(2))],
      [
        '<script §>f(§)</script>',
        each(attributes({ nonce: 'a', type: 'module' }), ONE),
        '<script nonce="a" type="module">f(1)</script>',
      ],
      ['<script type="a"><b>§</script>', unsafeHtml('c')],
    ],
    refuses: {
      'neither JavaScript nor JSON': [
        ...forEach(
          [
            'type="text/template"',
            "a='b'TYPE = 'text/x-handlebars'",
            'type=text/html',
            'type=modules',
          ],
          type => [`<script ${type}><img alt=§></script>`, ONE],
        ),
        ['§<script type="§">f(§, §)</script>', each(1, 'text/template', ONE)],
        ['<script §>f(§)</script>', each(attributes({ nonce: 'a', type: 'text/template' }), ONE)],
      ],
    },
  },
}
