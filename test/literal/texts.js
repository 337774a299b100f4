// The literals of the proof. They are the same in each run, unless SEED is set.
import fc from 'fast-check'
import { textFrom } from '../support/text.js'

export const sample = (arbitrary, numRuns) =>
  fc.sample(arbitrary, { seed: Number(process.env.SEED ?? 1), numRuns })

const unitsIn = (first, last) =>
  Array.from({ length: last - first + 1 }, (_, index) => String.fromCharCode(first + index))

const ASCII = [...'\t\n\v\f\r', ...unitsIn(0x20, 0x7e)]
const WORDS = 'user id Id ID XML Http a b A B x URLs iOS v constructor __proto__'.split(' ')
const NUMBERS = '0 1 2 3 4 11 64 007 1st 2nd 3rd 4th 0th 1th 1ST 2ND 3RD 9TH 1St st nd th TH'.split(
  ' ',
)
const SEPARATORS = [...`_- .,/$'`, '__', '--', '  ', '_-_', "'s", '\t', '\r\n', '$&', '${a}']
/** Letters whose case is special, marks, invisible characters, halves of pairs and controls. */
const OTHERS = [...'éÉßİıǆΣςɤ中😀𐐨’\u0301\u00AD\u200B\x85\u180E\0\x7F', '\uD83D', '\uDE00']
const SPACES = unitsIn(0x80, 0xffff).filter(unit => unit.trim() === '')

export const identifier = textFrom([...WORDS, ...NUMBERS, ...SEPARATORS], 7)

const ofLength = (length, piece) => piece.repeat(length).slice(0, length)

/** Each piece is the worst for some type: it makes the most words, or the longest run. */
const LONG = ['a', 'A', '1', ' ', "'", ',', 'aB', 'a1', '1st', 'a ', 'é'].flatMap(piece =>
  [99, 100, 101, 1000, 10_000].map(length => ofLength(length, piece)),
)

export const texts = [
  ...new Set([
    '',
    ...[...ASCII, ...OTHERS, ...SPACES].flatMap(unit => [unit, `${unit}a${unit}B${unit}`]),
    ...LONG,
    ...sample(identifier, 2100),
    ...sample(textFrom([...'aAsStThH14_'], 8), 300),
    ...sample(textFrom(ASCII, 100), 100),
    ...sample(textFrom([...WORDS, ...SEPARATORS, ...OTHERS, ...SPACES], 6), 300),
  ]),
]

/** Whether the types are promised to be exact for this text. */
export const isPlain = text => text.length <= 100 && /^[\t-\r -~]*$/.test(text)
