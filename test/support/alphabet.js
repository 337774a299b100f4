import fc from 'fast-check'
import { textFrom } from './text.js'

const pieces = ['a', 'a', 'b', '1', ' ', '$', '\uD83D', '\uDE00']

export const text = textFrom(pieces)
export const needle = textFrom(pieces, 3)
export const position = fc.oneof(
  fc.integer({ min: -14, max: 14 }),
  fc.constantFrom(NaN, Infinity, -Infinity, -0, 0.5, -0.5, 1.9, -1.9, 2 ** 32, 2 ** 32 + 1),
)
export const optional = arbitrary => fc.option(arbitrary, { nil: undefined })

const sources = [
  '',
  'a',
  'a*',
  '(a)|(b)',
  '(?<x>a)(b)?',
  '.',
  '\\b',
  '^',
  '$',
  '(?=a)',
  '\\uDE00',
  ' *',
]
export const regexp = fc
  .tuple(fc.constantFrom(...sources), fc.subarray(['g', 'i', 'm', 's', 'u', 'y']))
  .map(([source, flags]) => new RegExp(source, flags.join('')))

/** The same RegExp as a user might share it: in mid-search, and frozen. */
export const shared = pattern =>
  pattern instanceof RegExp
    ? Object.freeze(Object.assign(new RegExp(pattern), { lastIndex: 2 }))
    : pattern

export const fresh = pattern => (pattern instanceof RegExp ? new RegExp(pattern) : pattern)
