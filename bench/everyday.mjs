import fp from 'lodash/fp.js'
import * as p from 'ponystring'
import slugify from 'slugify'
import { textOf } from '../test/support/corpus.js'
import { flat, ratio, table } from './measure.mjs'

const row = (label, inputs, peer, ours) => [
  label,
  ratio(
    () => inputs.map(text => peer(text)),
    () => inputs.map(text => ours(text)),
  ),
]

const short = ['fooBar baz', '--user_name--', 'The quick brown fox', 'XMLHttpRequest', 'id'].map(
  flat,
)
const titles = ['eng', 'fra', 'deu_1996', 'pol', 'tur'].flatMap(language =>
  textOf(language)
    .split('\n')
    .slice(0, 20)
    .map(line => flat(line.slice(0, 60))),
)
const same =
  'upperFirst lowerFirst startCase capitalize camelCase kebabCase snakeCase deburr'.split(' ')

table(
  "The peer's time over ours",
  ['Case', 'Ratio'],
  [
    row(
      'slugify on Latin titles, against slugify',
      titles,
      title => slugify(title, { lower: true, strict: true }),
      p.slugify,
    ),
    ...same.map(name => row(`${name}, against lodash/fp`, short, fp[name], p[name])),
    ...['trimChars', 'trimCharsStart', 'trimCharsEnd'].map(name =>
      row(name, short, fp[name]('-_'), p[name]('-_')),
    ),
    row('pad', short, fp.pad(24), p.pad(24)),
    row('identifierWords, against words', short, fp.words, p.identifierWords),
    row(
      'sentenceCase, against lowerCase and upperFirst',
      short,
      fp.flow(fp.lowerCase, fp.upperFirst),
      p.sentenceCase,
    ),
    row('truncate', short, fp.truncate({ length: 10 }), p.truncate(10)),
    row('truncateAtWord', short, fp.truncate({ length: 10, separator: ' ' }), p.truncateAtWord(10)),
    row(
      'truncateAtWord on Latin titles',
      titles,
      fp.truncate({ length: 30, separator: ' ' }),
      p.truncateAtWord(30),
    ),
  ],
)
