import { checkChoice } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { checkOptions } from '../core/check/options.js'
import { resultFor } from '../core/read/order.js'
import { cut, peek } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'
import { concatenate } from '../core/write/concatenate.js'
import { letterKindAt } from '../segment/internal/letters.js'
import { Letter } from '../segment/tables/letterKinds.js'
import { LOWER, mapCase, UPPER } from './door/mapping.js'
import { capitalizedWord, wordsOfIdentifier } from './internal/identifier.js'
import type { IdentifierOptions, IdentifierStyle } from './types.js'

const NAME = 'identifierCase'

type Recase = (word: TextLike, keepsCapitals: boolean) => TextLike

const hasLetter = (text: TextLike, kind: Letter): boolean => {
  for (let index = 0, { length } = text; index < length; index++)
    if (letterKindAt(text, index) === kind) return true
  return false
}

const isAllCapitals = (word: TextLike): boolean =>
  !hasLetter(word, Letter.Lower) && hasLetter(word, Letter.Upper)

// Each word is mapped by itself. In joined words, a sigma before a dot would not count as final.
const lower: Recase = word => mapCase(NAME, LOWER, word)
const upper: Recase = word => mapCase(NAME, UPPER, word)
const capital: Recase = (word, keepsCapitals) =>
  keepsCapitals && isAllCapitals(word) ? word : capitalizedWord(NAME, word)

const STYLES: Record<IdentifierStyle, { separator: string; first: Recase; rest: Recase }> = {
  camel: { separator: '', first: lower, rest: capital },
  pascal: { separator: '', first: capital, rest: capital },
  snake: { separator: '_', first: lower, rest: lower },
  kebab: { separator: '-', first: lower, rest: lower },
  constant: { separator: '_', first: upper, rest: upper },
  train: { separator: '-', first: capital, rest: capital },
  dot: { separator: '.', first: lower, rest: lower },
}

/** `_`, `$` and `-`. */
const PREFIX_UNITS = [0x5f, 0x24, 0x2d]

const prefixOf = (text: TextLike): TextLike => {
  let end = 0
  while (PREFIX_UNITS.includes(peek(text, end))) end++
  return cut(text, 0, end)
}

/**
 * Converts text to a style of identifier, with options that keep acronyms, a leading `_` or `$`, or
 * the digits of a word such as a11y. O(n).
 *
 * The styles are `'camel'`, `'pascal'`, `'snake'`, `'kebab'`, `'constant'`, `'train'` (Content-Type)
 * and `'dot'` (content.type). Without options, the first five give the same results as `camelCase`,
 * `pascalCase`, `snakeCase`, `kebabCase` and `constantCase`.
 *
 * @example
 * identifierCase('train')('contentType') // => 'Content-Type'
 * identifierCase('camel', { keepCapitals: true })('load-XML') // => 'loadXML'
 * identifierCase('snake', { keepPrefix: true })('_rowId') // => '_row_id'
 * identifierCase('snake', { joinDigits: true })('s3Bucket') // => 's3_bucket'
 */
export const identifierCase = function (style: IdentifierStyle, options: IdentifierOptions = {}) {
  checkFirstCall(NAME, arguments, DataAt.First)
  checkChoice(NAME, style, Object.keys(STYLES))
  const { separator, first, rest } = STYLES[style]
  const { keepCapitals, keepPrefix, joinDigits } = checkOptions(NAME, options, {
    keepCapitals: 'boolean',
    keepPrefix: 'boolean',
    joinDigits: 'boolean',
  })
  return <T extends TextLike>(text: T): Like<T> => {
    const words = wordsOfIdentifier(NAME, text, joinDigits ? Letter.Uncased : Letter.Digit)
    const keepsCapitals = keepCapitals === true && hasLetter(text, Letter.Lower)
    const pieces = [keepPrefix ? prefixOf(text) : '']
    for (const word of words) {
      if (pieces.length === 1) pieces.push(first(word, keepsCapitals))
      else pieces.push(separator, rest(word, keepsCapitals))
    }
    return resultFor(text, concatenate(NAME, text, pieces))
  }
}
