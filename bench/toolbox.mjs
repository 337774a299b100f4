import fp from 'lodash/fp.js'
import * as p from 'ponystring'
import { flat, measure, ratio, table } from './measure.mjs'
import { corpus } from './texts.mjs'

const text = flat(`  ${corpus.eng.slice(0, 9996)}  `)
const late = text.slice(9900, 9912)
const long = flat(text.slice(9800, 9900))
const upper = word => word.toUpperCase()

// Each native gets a function of its own, as it would in a program.
const natives = [
  ['at', p.at(-5), s => s.at(-5)],
  ['charAt', p.charAt(500), s => s.charAt(500)],
  ['charCodeAt', p.charCodeAt(500), s => s.charCodeAt(500)],
  ['codePointAt', p.codePointAt(500), s => s.codePointAt(500)],
  ['startsWith', p.startsWith('  Universal'), s => s.startsWith('  Universal')],
  [
    'endsWith',
    p.endsWith(text.slice(-10)),
    (
      suffix => s =>
        s.endsWith(suffix)
    )(text.slice(-10)),
  ],
  ['slice', p.slice(10, -10), s => s.slice(10, -10)],
  ['substring', p.substring(10, 9000), s => s.substring(10, 9000)],
  ['trim', p.trim, s => s.trim()],
  ['trimStart', p.trimStart, s => s.trimStart()],
  ['trimEnd', p.trimEnd, s => s.trimEnd()],
  ['concat', p.concat('tail'), s => s.concat('tail')],
  ['repeat', p.repeat(10), s => s.repeat(10)],
  ['padStart', p.padStart(10100, 'ab'), s => s.padStart(10100, 'ab')],
  ['padEnd', p.padEnd(10100), s => s.padEnd(10100)],
  ['includes', p.includes('absent word'), s => s.includes('absent word')],
  ['indexOf', p.indexOf(late), s => s.indexOf(late)],
  ['indexOf, 100-unit needle', p.indexOf(long), s => s.indexOf(long)],
  ['lastIndexOf', p.lastIndexOf('Preamble'), s => s.lastIndexOf('Preamble')],
  ['isWellFormed', p.isWellFormed, s => s.isWellFormed()],
  ['toWellFormed', p.toWellFormed, s => s.toWellFormed()],
  ['split', p.split(' '), s => s.split(' ')],
  ['split, RegExp', p.split(/[,.] /), s => s.split(/[,.] /)],
  ['replace', p.replace(late, 'x'), s => s.replace(late, 'x')],
  ['replace, RegExp', p.replace(/(r)ight/g, '$1'), s => s.replace(/(r)ight/g, '$1')],
  ['replace, function', p.replace(/right/g, upper), s => s.replace(/right/g, upper)],
  ['replaceAll', p.replaceAll('the', 'a'), s => s.replaceAll('the', 'a')],
  ['search', p.search(/\d{3}/), s => s.search(/\d{3}/)],
  ['test', p.test(/\d{3}/), s => /\d{3}/.test(s)],
  ['match', p.match(/\d+/g), s => s.match(/\d+/g)],
  ['matchAll', (all => s => [...all(s)])(p.matchAll(/\d+/g)), s => [...s.matchAll(/\d+/g)]],
]

// The text comes from an array, so that the compiler cannot work a result out ahead of time.
const timed = (peer, ours, input) => {
  const inputs = [input]
  return measure(
    () => peer(inputs[0]),
    () => ours(inputs[0]),
  )
}
const row = ([label, ours, peer], input) => {
  const [theirs, mine] = timed(peer, ours, input)
  return [label, theirs, mine, theirs / mine]
}
const head = peer => ['Function', `${peer}, ns`, 'Ours, ns', 'Ratio']

table(
  '10,000-unit strings',
  head('Native'),
  natives.map(entry => row(entry, text)),
)

const lodash = [
  ['trim', p.trim, fp.trim],
  ['startsWith', p.startsWith('  al'), fp.startsWith('  al')],
  ['endsWith', p.endsWith('ngs '), fp.endsWith('ngs ')],
  ['includes', p.includes('man'), fp.includes('man')],
  ['padStart', p.padStart(30), fp.padStart(30)],
  ['padEnd', p.padEnd(30), fp.padEnd(30)],
  ['repeat', p.repeat(3), fp.repeat(3)],
  ['split', p.split(' '), fp.split(' ')],
  ['replace', p.replace('man', 'x'), fp.replace('man', 'x')],
]
table(
  'Short strings',
  head('lodash/fp'),
  lodash.map(entry => row(entry, flat('  all human beings '))),
)

const onView = (language, size) => {
  const units = p.toUnits(corpus[language])
  const needle = flat(`${corpus[language].slice(-size - 1, -2)}#`)
  const find = p.indexOf(needle)
  return [
    `indexOf on a view against fromUnits and indexOf: ${language}, needle of ${size}`,
    ratio(
      () => p.fromUnits(units).indexOf(needle),
      () => find(units),
    ),
  ]
}
const spread = (label, string) => [
  `codePointLength against [...s].length: ${label}`,
  ratio(
    () => [...string].length,
    () => p.codePointLength(string),
  ),
]
table(
  "The peer's time over ours",
  ['Case', 'Ratio'],
  [
    onView('eng', 1),
    onView('eng', 8),
    onView('rus', 8),
    onView('rus', 100),
    spread('English', text),
    spread('Russian', flat(corpus.rus)),
    spread('emoji', flat('hi 😀👍 '.repeat(1250))),
  ],
)
