import * as p from 'ponystring'
import { countGraphemes, splitGraphemes } from 'unicode-segmenter/grapheme'
import { chain, strip } from './chain.mjs'
import { flat, geometricMean, measure, ratio, sink, table } from './measure.mjs'
import { chat, corpus } from './texts.mjs'

const texts = Object.entries({ ...corpus, emoji: chat }).map(([label, text]) => [label, flat(text)])

const ratiosOf = text => {
  // A word from the middle of the text, or a few characters where there are no spaces.
  const needle = [
    ...p.graphemes(text.slice(text.length >> 1).match(/\s(\p{L}[\p{L}\p{M}]{3,})/u)[1]),
  ]
    .slice(0, 6)
    .join('')
  const findAll = p.findAll(needle, { ignoreCase: true, ignoreAccents: true })
  const stripped = strip(needle)
  const upper = flat(text.toUpperCase())
  return [
    ratio(
      () => countGraphemes(text),
      () => p.graphemeLength(text),
    ),
    ratio(
      () => {
        for (const grapheme of splitGraphemes(text)) sink.value = grapheme
      },
      () => {
        for (const grapheme of p.graphemes(text)) sink.value = grapheme
      },
    ),
    ratio(
      () => upper.toLowerCase(),
      () => p.toLowerCase(upper),
    ),
    ratio(
      () => text.toUpperCase(),
      () => p.toUpperCase(text),
    ),
    ratio(
      () => chain(stripped, text),
      () => findAll(text),
    ),
  ]
}

const rows = texts.map(([label, text]) => [label, ...ratiosOf(text)])
const means = [1, 2, 3, 4, 5].map(column => geometricMean(rows.map(row => row[column])))
table(
  "The peer's time over ours: unicode-segmenter, the natives, and the usual search chain",
  ['Text', 'Count', 'Iterate', 'Lower', 'Upper', 'findAll'],
  [...rows, ['Mean', ...means]],
)

const growth = (label, run, piece) => {
  const [small, large] = [1e5, 1e6].map(length => flat(piece.repeat(length / piece.length)))
  const [short, long] = measure(
    () => run(small),
    () => run(large),
  )
  return [label, long / short]
}
table(
  'Time at ten times the input',
  ['Case', 'Growth'],
  [
    growth('graphemeLength, flags', p.graphemeLength, '🇩🇪'),
    growth('findAll, flags', p.findAll('🇪🇩'), '🇩🇪'),
    growth('reverse, marks', p.reverse, '\u0301\u0316'),
    growth('findAll, marks', p.findAll('\u0301'), '\u0301\u0316'),
    growth('findAll, near misses', p.findAll(`${'a'.repeat(1000)}b`), 'a'),
    growth('toLowerCase, sigmas among apostrophes', p.toLowerCase, "Σ'''''''''"),
  ],
)
