// Normalization on whatever text comes: every language, and the cases that are hard for an engine.
import * as library from 'ponystring'
import { languages, textOf } from '../test/support/corpus.js'
import { flat, force, geometricMean, measure, measureInRounds, table } from './measure.mjs'
import { isVerbose } from './options.mjs'
import { chat, corpus } from './texts.mjs'

const tasksOf = (text, form) => {
  const [string, ours] = [flat(text), library[form.toLowerCase()]]
  const view = library.toUnits(string)
  return [() => force(string.normalize(form)), () => ours(view), () => force(ours(string))]
}

const cases = languages.flatMap(language => {
  const text = textOf(language)
  return Object.entries({ 'as it stands': text, 'in NFD': text.normalize('NFD') }).flatMap(
    ([given, input]) =>
      ['NFC', 'NFD'].map(form => ({
        label: `${language} ${given}, to ${form}`,
        tasks: tasksOf(input, form),
      })),
  )
})
const times = measureInRounds(cases.map(({ tasks }) => tasks))
const rows = cases
  .flatMap(({ label }, place) => {
    const [native, view, string] = times[place]
    return [
      [`${label}, view`, native / view],
      [`${label}, string`, native / string],
    ]
  })
  .sort((a, b) => a[1] - b[1])
const ratios = rows.map(([, ratio]) => ratio)

table(
  `All ${languages.length} texts: the native's time over ours`,
  ['Case', 'Ratio'],
  [
    ['Mean', geometricMean(ratios)],
    [
      'Percent of the cases in which we are behind',
      (100 * ratios.filter(ratio => ratio < 1).length) / ratios.length,
    ],
    ...rows.slice(0, isVerbose ? 40 : 3),
  ],
)

const withOneFault = text => {
  const half = text.normalize('NFD').repeat(10)
  return `${half}a\u0301\u0323${half}`
}
const hard = {
  'Long English with one pair of marks out of order': withOneFault(corpus.eng),
  'Long Chinese with the same': withOneFault(corpus.cmn_hans),
  'Chat with emoji': chat,
  Tifinagh: textOf('tzm_tfng'),
  Mongolian: textOf('khk_mong'),
  Burmese: textOf('mya'),
  Adlam: textOf('fuf_adlm'),
  Chakma: textOf('ccp'),
  Grantha: textOf('san_gran'),
}
table(
  'Hard cases',
  ['Text', 'NFC, view', 'NFC, string', 'NFD, view', 'NFD, string'],
  Object.entries(hard).map(([label, text]) => [
    label,
    ...['NFC', 'NFD'].flatMap(form => {
      const [native, view, string] = measure(...tasksOf(text, form))
      return [native / view, native / string]
    }),
  ]),
)
