import fc from 'fast-check'
import _ from 'lodash'
import * as p from 'ponystring'
import { expect, test } from 'vitest'
import { textOf } from '../support/corpus.js'
import { forAll, onBoth, textFrom, view } from '../support/text.js'

const text = textFrom([...'ab-😀😁', '\uD83D'], 8)
const short = textFrom([...'ab-😀'], 2)

test.each([
  ['trimChars', _.trim],
  ['trimCharsStart', _.trimStart],
  ['trimCharsEnd', _.trimEnd],
])('%s removes whole code points, as lodash does', (name, peer) =>
  forAll(text, short, (input, chars) => onBoth(p[name](view(chars)), input) === peer(input, chars)),
)

test('affixes are removed once, and added once', () =>
  forAll(text, short, (input, affix) => {
    const [starts, ends] = [input.startsWith(affix), input.endsWith(affix)]
    expect(
      ['stripPrefix', 'stripSuffix', 'ensurePrefix', 'ensureSuffix'].map(name =>
        onBoth(p[name](view(affix)), input),
      ),
    ).toEqual([
      starts ? input.slice(affix.length) : input,
      ends ? input.slice(0, input.length - affix.length) : input,
      starts ? input : affix + input,
      ends ? input : input + affix,
    ])
  }))

test.each([
  ['splitOnce', 'indexOf'],
  ['splitOnceLast', 'lastIndexOf'],
])('%s cuts at %s', (name, native) =>
  forAll(text, short, (input, separator) => {
    const at = input[native](separator)
    expect(onBoth(p[name](view(separator)), input)).toEqual(
      at < 0 ? undefined : [input.slice(0, at), input.slice(at + separator.length)],
    )
  }),
)

test('pad is lodash on ASCII', () =>
  forAll(
    fc.string(),
    fc.integer({ min: -2, max: 20 }),
    textFrom([...'xyz'], 3),
    (input, length, filler) =>
      onBoth(p.pad(length, filler), input) === _.pad(input, length, filler),
  ))

test('collapseSpace and isBlank know the white space of trim', () => {
  const agrees = input =>
    onBoth(p.collapseSpace, input) === input.trim().replace(/\s+/g, ' ') &&
    onBoth(p.isBlank, input) === !input.trim()
  forAll(textFrom([...'a  \n\t\u00A0\uFEFF\u200B\u0085'], 6), agrees)
  expect(agrees(textOf('fra'))).toBe(true)
})

test('an unchanged view is returned as is', () => {
  const units = view('a b')
  const all = [
    p.trimChars('x'),
    p.stripPrefix('x'),
    p.stripSuffix(''),
    p.ensurePrefix('a'),
    p.ensureSuffix('b'),
    p.pad(2),
    p.collapseSpace,
  ]
  expect(all.filter(run => run(units) !== units)).toEqual([])
})
