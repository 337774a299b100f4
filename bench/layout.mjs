import { execFileSync } from 'node:child_process'
import * as p from 'ponystring'
import stringWidth from 'string-width'
import wrapAnsi from 'wrap-ansi'
import { flat, force, geometricMean, measure, ratio, table } from './measure.mjs'
import { corpus } from './texts.mjs'

const english = corpus.eng.replace(/[^\0-\x7f]/g, '-')
const coloured = english.replace(/\b\w{8,}/g, '\x1B[32m$&\x1B[39m')
const help = execFileSync(process.execPath, ['--help'], { encoding: 'utf8' })
const { eng, ...others } = corpus
const wrap = p.wrap(60)

/** Cells of a table for the width, and paragraphs for wrapping. */
const ratiosOf = whole => {
  const lines = whole.split('\n').slice(0, 30).map(flat)
  const text = flat(lines.join('\n'))
  return [
    ratio(
      () => lines.map(line => stringWidth(line)),
      () => lines.map(line => p.displayWidth(line)),
    ),
    ratio(
      () => force(wrapAnsi(text, 60, { hard: true })),
      () => force(wrap(text)),
    ),
  ]
}

const rows = Object.entries(others).map(([language, text]) => [language, ...ratiosOf(text)])
table(
  "The peer's time over ours",
  ['Text', 'displayWidth, against string-width', 'wrap, against wrap-ansi'],
  [
    ['ASCII', ...ratiosOf(english)],
    ['ASCII with colours', ...ratiosOf(coloured)],
    ['node --help', ...ratiosOf(help.slice(help.indexOf('  --')))],
    ['eng', ...ratiosOf(eng)],
    ...rows,
    ['Mean outside English', ...[1, 2].map(column => geometricMean(rows.map(row => row[column])))],
  ],
)

const growth = ([label, piece]) => {
  const [small, large] = [1e5, 1e6].map(length => flat(piece.repeat(length / piece.length)))
  const [short, long] = measure(
    () => wrap(small),
    () => wrap(large),
  )
  return [label, long / short]
}
table(
  'Time of wrap at ten times the input',
  ['Case', 'Growth'],
  Object.entries({
    'one word': 'a',
    spaces: ' ',
    'escapes that never end': '\x1B]8;',
    'styles that are never closed': '\x1B[1;4;38;5;200ma ',
  }).map(growth),
)
