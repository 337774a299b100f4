// Random templates for the tags that read their own text. Each is a call, as in calls.js.
import fc from 'fast-check'
import { template } from '../tag/template.js'
import { codeOf, codeOfCall, Made, valueIn } from './code.js'

const call = (name, argument) =>
  new Made(`${name}(${codeOf(argument)})`, library => library[name](valueIn(library, argument)))
const construct = (Class, argument) =>
  new Made(`new ${Class.name}(${codeOf(argument)})`, () => new Class(argument))

// A template is generated as a list of pieces. A string is literal text, and `{ value }` a hole.

const callOf = pieces => {
  const literals = ['']
  const values = []
  for (const piece of pieces)
    if (typeof piece === 'string') literals.push(literals.pop() + piece)
    else {
      values.push(piece.value)
      literals.push('')
    }
  return [[template(...literals), ...values]]
}

const nested = (tag, pieces) => {
  const [args] = callOf(pieces)
  return new Made(codeOfCall(tag, [args]), library => library[tag](...valueIn(library, args)))
}

const flat = lists => lists.flat()
const among = (...values) => fc.constantFrom(...values)
const often = (weight, arbitrary) => ({ weight, arbitrary })
const text = (...literals) => among(...literals).map(literal => [literal])
const hole = values => values.map(value => [{ value }])
const sequence = (...parts) =>
  fc.tuple(...parts.map(part => (typeof part === 'string' ? text(part) : part))).map(flat)
const optional = (...parts) => fc.oneof(text(''), sequence(...parts))
const several = (part, maxLength) => fc.array(part, { maxLength }).map(flat)

const noise = fc
  .array(among(...'ab1.-_+=&,;:/\\?#@[]%{}<>"\' \t\né😀', '..', '//', '%2e', '\uD800'), {
    maxLength: 4,
  })
  .map(chosen => chosen.join(''))
const view = value => new Made(`toUnits(${codeOf(value)})`, library => library.toUnits(value))
const scalar = among('', 0, 7, -1, 1.5, NaN, true, false, null, undefined)

/** Mostly the samples, which suit the place, and sometimes a value of any other kind. */
const valueLike = (...samples) => {
  const sample = among(...samples)
  const item = fc.oneof(often(3, sample), noise, scalar, fc.array(among('', 'a'), { maxLength: 2 }))
  return fc.oneof(
    often(14, sample),
    often(2, noise),
    scalar,
    fc.array(item, { maxLength: 3 }),
    sample.map(value => (typeof value === 'string' ? view(value) : value)),
    sample.map(value => (typeof value === 'string' ? call('unsafeUrl', value) : value)),
  )
}

const holeFor = (...samples) => hole(valueLike(...samples))
const textOrHole = (...samples) => fc.oneof(text(...samples.map(String)), holeFor(...samples))

// Together these reach every row and every note in the reference of `url`.

const WEB_SCHEMES = ['https', 'http', 'ws', 'wss', 'ftp', 'file', 'HTTP']
const OTHER_SCHEMES = ['postgres', 'redis', 'git+ssh', 'docker', 'at', 'mongodb+srv', 'app']
const SCRIPTED_SCHEMES = ['javascript', 'VBScript', 'data']
const BASES = [
  'https://a.example',
  'https://a.example/v1/',
  'https://a.example/?q=',
  'https://a.example/v2#top',
  'app://a/b',
  'app://a',
]
const PATHS = ['/docs', '/docs/', '/a b/é', '/a?b=1', '?b=1', '#top', '//b.example', '/..', '']
const ODD_PATHS = ['/50% off', '/a%20b', '/%2e%2E', '/C# 1?', "/!$&'()*+,:;=@[]", ['/users/', 7]]

const scheme = fc.oneof(
  often(6, sequence(text(...WEB_SCHEMES), '://')),
  often(6, sequence(text(...OTHER_SCHEMES, 'jdbc:mysql'), '://')),
  text('//', 'https:', ' https://', 'https:///', '\\\\'),
  sequence(holeFor(...WEB_SCHEMES, ...OTHER_SCHEMES, ...SCRIPTED_SCHEMES, ...BASES), '://'),
  sequence(holeFor('http:', 'https:', 'ws:', 'WSS:', 'ftp:', 'redis:', '', ...BASES), '//'),
  sequence(text('http', 'redis'), holeFor('s', ''), '://'),
  sequence(holeFor('http', 'git+', '', ...BASES), text('s://', 'ssh://', '+ssl://', ':')),
  sequence(holeFor('http:', 'http', ''), holeFor('b.example', 's', ''), text('//', '://')),
)
const user = sequence(textOrHole('ann', 'a@b', ''), optional(':', textOrHole('pw', 'p/w:1')), '@')
const label = textOrHole('shop', 'node', 'eu-', '-db', 'eu.', '.b', 'é', 2, '')
const suffix = textOrHole('com', 'co.uk', 'github.io', 'lan', 'local', 'a.example', 'com.')
const host = fc.oneof(
  often(4, text('a.example', 'node', 'did:plc', '10.0.0.1', '127.1', '[::1]', '')),
  often(
    4,
    holeFor('a.example', 'db', 'db:5432', '10.0.0.1', '[::1]', '::1', 'é.example', '', '/run'),
  ),
  holeFor('[::1]:80', '::ffff:10.0.0.1', '1.2', '010.0.0.1', 'a..b', 'a b', 'a\uFF0Fb', 'a.'),
  hole(among(['a:1', 'b:2'], ['a.example', 'b.example'], ['db'], ['::1', '[::2]:1'], ['a', ''])),
  sequence(holeFor('eu', 'eu-', ''), text('.a.example', 'api.a.example', 'shop.co.uk', '-db')),
  sequence(text('a.example', 'node', 'db-', '10.0.0.', 'a.'), holeFor(2, '.b.example', '/', 'x')),
  often(3, sequence(label, several(label, 2), optional('.', suffix))),
  sequence('node', holeFor(2), '.', suffix),
  sequence('[', holeFor('::1', '1:2'), ']'),
)
const port = fc.oneof(
  often(4, sequence(':', textOrHole(80, 6379, '', 65536, '20-alpine', 'team', '/'))),
  sequence(text(':80', ':v'), holeFor(80, 'x', '')),
)
const hostAndPort = sequence(host, optional(port))
const moreOfAuthority = fc.oneof(
  often(6, text('')),
  sequence(',', hostAndPort),
  sequence(';database=', textOrHole('app', 'a;b', '/a')),
)
const origin = sequence(scheme, fc.oneof(often(2, text('')), user), hostAndPort, moreOfAuthority)

const TRUSTED_BASES = [...BASES, '/shop', '/files/', '/', '', 'file://', 'redis://ann@']
const base = fc.oneof(
  holeFor(...BASES, '/shop', '/shop/', '/', '', '..', 'javascript:f()', 'file://', '/s?q='),
  hole(among(...BASES, 'file:///', 'mailto:').map(href => construct(URL, href))),
  hole(among(...TRUSTED_BASES).map(href => call('unsafeUrl', href))),
)
const step = fc.oneof(
  often(2, text('/a', '/', '/a.', '.json', '@2x.png', '/..', '\\', '/%2e', ' ')),
  often(3, sequence('/', holeFor('a', 'a b', 'a/b', 7, '..', '.', ''))),
  often(2, holeFor(...PATHS)),
  holeFor(...ODD_PATHS),
)
const file = sequence('file://', several(holeFor(...PATHS, ...ODD_PATHS, 'server'), 3))
const parameters = hole(
  among({ q: 'a b' }, { a: '1+1', b: '&*' }, {}).map(record => construct(URLSearchParams, record)),
)
const parameter = fc.oneof(
  often(3, sequence('q=', textOrHole('a', 'a b&c', '/a', '1+1', [1, 2]))),
  often(3, parameters),
  sequence(fc.oneof(text('q='), holeFor('')), parameters),
)
const query = optional('?', parameter, optional(text('&', '&amp;'), parameter))
const fragment = fc.oneof(
  often(6, text('')),
  sequence('#', textOrHole('top', 'a b', '/a')),
  sequence('#', parameters),
)
const mailbox = textOrHole('a@b.example', 'a+b,c@d', ['a@b', 'c@d'], ['', 'a@b'])
const mediaType = fc.oneof(
  textOrHole('image/png', 'image/svg+xml', 'text/html', 'a/b/c'),
  holeFor('text/csv;charset=utf-8', 'text/csv; a="b,c"', 'text/html;base64', 'text/html,a'),
  sequence('image/', holeFor('png', 'svg+xml', 'png;a=b')),
)
const opaque = fc.oneof(
  sequence('mailto:', mailbox, optional(text(',', '@'), fc.oneof(host, mailbox))),
  sequence(
    text('tel:', 'sms:', 'tel://', 'sms://', 'sms:+1,'),
    holeFor('+1 555', ['+1', '+2'], ['+1', '']),
    optional(';a=', holeFor('+')),
  ),
  sequence('data:', mediaType, text(';base64,', ','), holeFor('A+/=', 'a b/')),
  sequence(
    'data:text/plain',
    optional(';charset=', holeFor('utf-8', 'a;b=c')),
    ',',
    holeFor('a/b'),
  ),
  sequence(text('urn:isbn:', 'cid:', 'geo:', 'javascript:', 'vbscript:'), holeFor('a', '1,2')),
)
const punctuation = text(...'/:@.?#,;[]\\ \t', '//', '://', 'https', 'a', 'file:', 'redis:')

/** A name right after a base, as in the address of a file on a CDN. */
const asset = sequence(
  base,
  holeFor('logo', '/logo', '.b', '', '\n'),
  text('/a', '@2x.png', '.min.js', '-1.zip', '&b=1'),
)

const address = fc.oneof(
  asset,
  sequence(holeFor('localhost', 'a.example', ...SCRIPTED_SCHEMES), ':', holeFor(3000, 'f')),
  often(8, sequence(origin, several(step, 2), query, fragment)),
  often(4, sequence(base, several(step, 3), query, fragment)),
  often(2, sequence(several(step, 3), query, fragment)),
  often(3, sequence(opaque, query)),
  sequence(file, several(step, 1), fragment),
  several(fc.oneof(punctuation, hole(noise)), 7),
)

const words = valueLike('Ann', 'R&D', '<b>', '"\'', '\nx', '</script>', '-->')
const styles = valueLike('red', '1px', 'calc(1px + 2%)', 'var(--a)', 'red;top:0', 'url(#a)')
const records = among(
  { id: 'a"b', hidden: true, disabled: false },
  { class: ['a', false, 'b'], 'aria-busy': false },
  { href: 'javascript:f()' },
  { style: { marginTop: '1em', fontFamily: ['Arial', 'serif'] } },
  { onclick: 'f()' },
)
const data = among(1, '</script>', { a: ['<!--', null] }).map(value => call('json', value))

const attribute = fc.oneof(
  sequence(
    text(' title="', ' class="a ', ' data-a="', ' viewBox="', ' checked="'),
    hole(words),
    '"',
  ),
  sequence(" alt='", hole(words), "'"),
  sequence(text(' colspan=', ' '), holeFor(2, 'checked', '')),
  sequence(' onclick="f(', holeFor(2, -2), ')"'),
  sequence(text(' style="color: ', ' fill="'), hole(styles), '"'),
  sequence(' ', hole(records.map(record => call('attributes', record)))),
)
const link = fc.oneof(
  often(8, sequence('<a href="', address, '">')),
  sequence(text('<img src="', '<form action="', '<iframe src="'), address, '">'),
  sequence(text('<link rel="stylesheet" href="', '<base href="'), address, '">'),
  sequence('<script src="', address, '"></script>'),
  sequence('<img srcset="', address, ' 1x, ', holeFor('b.png', 'b.png 2x', ''), '">'),
  sequence('<p style="background: url(\'', address, '\')">'),
  sequence('<meta http-equiv="refresh" content="', holeFor(5), '; url=', address, '">'),
)
const child = fc.oneof(
  often(3, words),
  words.map(value => nested('html', ['<i>', { value }, '</i>'])),
  words.map(value => [nested('html', ['<li>', { value }]), null, value]),
  among(call('unsafeHtml', '<b>')),
)
const element = fc.oneof(
  sequence(text('<p', '<input', '<path', '<x-a'), several(attribute, 2), '>'),
  sequence(text('', '<p>', '<pre>', '<svg>', '<select>', '&amp;'), hole(child)),
  among('title', 'textarea', 'style').chain(name =>
    sequence(`<${name}>`, hole(child), `</${name}>`),
  ),
  sequence(
    '<script>',
    text('f(', 'a / (', '("'),
    hole(fc.oneof(often(4, data), words)),
    ')</script>',
  ),
  sequence('<h', holeFor(2), '>', text('', '<!-- a -->')),
)

const parameterValue = fc.oneof(
  often(3, among(1, "O'Hara", '', null, false, { a: 1 })),
  among([1, 2], [], [[1, 2]], [[1], [2, [3]]], view('a'), undefined),
  among(call('sqlValue', [1, 2]), call('sqlId', 'a"b'), call('sqlId', ['a', 'b'])),
  among(call('unsafeSql', 'DESC'), nested('sql', []), nested('sql', ['a -- b'])),
  among(1, [1, 2]).map(value => nested('sql', ['b IN (', { value }, ')'])),
  noise.map(value => nested('sqlLike', ['%', { value }, '%'])),
)
const clause = fc.oneof(
  often(3, sequence(text('a = ', 'a IN ', 'VALUES ', 'a LIKE ', '1 -', ''), hole(parameterValue))),
  often(2, sequence(text('a IN (', 'ANY(', 'f(1, ', 'CAST('), hole(parameterValue), ')')),
  sequence(hole(parameterValue), text('::int[]', ' && b', '1')),
  text("'it''s ?'", '"a"', '/* a */', '-- a\n', '$$a$$', "'", '#'),
)

export const templates = {
  url: address.map(callOf),
  html: fc.oneof(link, sequence(element, several(element, 2))).map(callOf),
  sql: sequence('SELECT ', clause, several(sequence(text(' AND ', ', ', ''), clause), 2)).map(
    callOf,
  ),
}
