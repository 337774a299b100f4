import assert from 'node:assert/strict'
import { classTable } from '../classes.mjs'
import { DIGIT, LETTER, letterKinds } from '../letters.mjs'
import { constEnum, valueTrie } from '../tries.mjs'
import { isHangulSyllable, propertyOf, setOf } from '../unicode.mjs'

const enumTrie = (name, about, type, members, memberOf) =>
  valueTrie(
    name,
    about,
    codePoint => members.indexOf(memberOf(codePoint)),
    constEnum(type, members),
  )

const pictographic = await setOf('Binary_Property/Extended_Pictographic')

const graphemeBreak = await propertyOf('Grapheme_Cluster_Break')
const conjunct = await propertyOf('Indic_Conjunct_Break')
// The predicates in src/segment/internal/graphemeClasses.ts test ranges of this order.
const graphemeClasses =
  'Other Pictographic Consonant BaseLinker RegionalIndicator Prepend L LV LVT V T SpacingMark Extend ConjunctExtend Linker ZWJ Control CR LF'
const graphemeClassOf = codePoint => {
  const value = graphemeBreak.get(codePoint) ?? 'Other'
  const role = conjunct.get(codePoint)
  if (isHangulSyllable(codePoint)) {
    assert.equal(value, (codePoint - 0xac00) % 28 === 0 ? 'LV' : 'LVT')
    return 'LVT'
  }
  if (value === 'ZWJ') assert.equal(role, 'Extend')
  else if (role === 'Linker' && value === 'Other') return 'BaseLinker'
  else if (role) {
    assert.equal(value, role === 'Consonant' ? 'Other' : 'Extend')
    return role === 'Extend' ? 'ConjunctExtend' : role
  }
  if (!pictographic.has(codePoint)) return value
  assert.equal(value, 'Other')
  return 'Pictographic'
}

const wordBreak = await propertyOf('Word_Break')
// The predicates in src/segment/internal/wordRules.ts test ranges of this order.
const wordClasses =
  'Other Pictographic PictographicLetter ALetter HebrewLetter Numeric Katakana ExtendNumLet MidLetter MidNum MidNumLet SingleQuote DoubleQuote RegionalIndicator WSegSpace Extend ZWJ Newline CR LF'
const wordClassOf = codePoint => {
  const value = wordBreak.get(codePoint) ?? 'Other'
  if (!pictographic.has(codePoint)) return value === 'Format' ? 'Extend' : value
  assert(value === 'Other' || value === 'ALetter')
  return value === 'Other' ? 'Pictographic' : 'PictographicLetter'
}

const sentenceBreak = await propertyOf('Sentence_Break')
// The predicates in src/segment/internal/sentenceRules.ts test ranges of this order.
const sentenceClasses =
  'Other Numeric Close Sp SContinue Extend Lower Upper OLetter ATerm STerm Sep CR LF'
const sentenceClassOf = codePoint =>
  (sentenceBreak.get(codePoint) ?? 'Other').replace('Format', 'Extend')

export const folder = 'segment'

export const tables = {
  graphemeBreak: enumTrie(
    'graphemeBreak',
    'Grapheme_Cluster_Break, refined for rules GB9c and GB11. All Hangul syllables are LVT.',
    'Grapheme',
    graphemeClasses.split(' '),
    graphemeClassOf,
  ),
  wordBreak: enumTrie(
    'wordBreak',
    'Word_Break, with Format as Extend, refined for rule WB3c.',
    'Word',
    wordClasses.split(' '),
    wordClassOf,
  ),
  sentenceBreak: enumTrie(
    'sentenceBreak',
    'Sentence_Break, with Format as Extend.',
    'Sentence',
    sentenceClasses.split(' '),
    sentenceClassOf,
  ),
  letterKinds: await classTable(
    'letterKindOf',
    'What words are made of. From Digit up, a letter or digit.',
    letterKinds,
    'Letter',
  ),
  alphanumeric: await classTable('isAlphanumeric', '1 for a letter or digit.', [
    `${DIGIT}|${LETTER}`,
  ]),
}
