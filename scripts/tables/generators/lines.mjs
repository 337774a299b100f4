import assert from 'node:assert/strict'
import { constEnum, valueTrie } from '../tries.mjs'
import {
  eastAsianWidths,
  isHangulSyllable,
  propertyOf,
  setOf,
  UNICODE_VERSION,
} from '../unicode.mjs'

/** The classes of UAX #14 by the names of their values, with those that rule LB1 resolves. */
const CLASSES = {
  AL: 'Alphabetic Ambiguous Surrogate Unknown ComplexContext',
  CM: 'CombiningMark',
  ID: 'Ideographic',
  NU: 'Numeric',
  BA: 'BreakAfter',
  OP: 'OpenPunctuation',
  CL: 'ClosePunctuation',
  CP: 'CloseParenthesis',
  NS: 'Nonstarter ConditionalJapaneseStarter',
  EX: 'Exclamation',
  GL: 'Glue',
  PR: 'PrefixNumeric',
  PO: 'PostfixNumeric',
  QU: 'Quotation',
  IS: 'InfixNumeric',
  SY: 'BreakSymbols',
  HY: 'Hyphen',
  HH: 'UnambiguousHyphen',
  BB: 'BreakBefore',
  B2: 'BreakBoth',
  CB: 'ContingentBreak',
  IN: 'Inseparable',
  HL: 'HebrewLetter',
  EB: 'EBase',
  EM: 'EModifier',
  RI: 'RegionalIndicator',
  JL: 'JL',
  JV: 'JV',
  JT: 'JT',
  H2: 'H2',
  H3: 'H3',
  AK: 'Aksara',
  AP: 'AksaraPrebase',
  AS: 'AksaraStart',
  VF: 'ViramaFinal',
  VI: 'Virama',
  WJ: 'WordJoiner',
  ZWJ: 'ZWJ',
  ZW: 'ZWSpace',
  SP: 'Space',
  BK: 'MandatoryBreak NextLine',
  CR: 'CarriageReturn',
  LF: 'LineFeed',
}
// Parts of a class that some rule singles out, and the two ends of the text.
const members = [
  ...Object.keys(CLASSES),
  'InitialQuote',
  'FinalQuote',
  'DottedCircle',
  'FuturePictograph',
  'FutureSymbol',
  'Edge',
]
const EAST_ASIAN = 64
assert(members.length <= EAST_ASIAN)
assert(members.join().includes('ZW,SP,BK,CR,LF'), 'isSpaceOrLineEnd tests these as a range')
const classByValue = new Map(
  Object.entries(CLASSES).flatMap(([name, values]) =>
    values.split(' ').map(value => [value, name]),
  ),
)

const lineBreak = await propertyOf('Line_Break')
const widthOf = eastAsianWidths()
const [marks, initial, final, unassigned, pictographs] = await Promise.all([
  setOf('General_Category/Nonspacing_Mark', 'General_Category/Spacing_Mark'),
  setOf('General_Category/Initial_Punctuation'),
  setOf('General_Category/Final_Punctuation'),
  setOf('General_Category/Unassigned'),
  setOf('Binary_Property/Extended_Pictographic'),
])

const classOf = codePoint => {
  const value = lineBreak.get(codePoint) ?? 'Unknown'
  const name = classByValue.get(value)
  assert(name, `the class ${value} is new`)
  if (isHangulSyllable(codePoint)) {
    assert.equal(name, (codePoint - 0xac00) % 28 === 0 ? 'H2' : 'H3')
    return 'H3'
  }
  if (unassigned.has(codePoint) && pictographs.has(codePoint)) {
    assert.match(name, /ID|AL/)
    return name === 'ID' ? 'FuturePictograph' : 'FutureSymbol'
  }
  if (name === 'QU')
    return initial.has(codePoint) ? 'InitialQuote' : final.has(codePoint) ? 'FinalQuote' : name
  if (codePoint === 0x25cc) return 'DottedCircle'
  return value === 'ComplexContext' && marks.has(codePoint) ? 'CM' : name
}

const valueOf = codePoint => {
  const name = classOf(codePoint)
  // Before Unicode 16, only the rule for brackets asks.
  const matters = UNICODE_VERSION !== '15.1.0' || name === 'OP' || name === 'CP'
  return members.indexOf(name) | (matters && /[FWH]/.test(widthOf(codePoint)) ? EAST_ASIAN : 0)
}

export const folder = 'segment'

export const tables = {
  lineBreak: valueTrie(
    'lineBreak',
    'Line_Break after rule LB1, and a bit for East Asian. All Hangul syllables are H3.',
    valueOf,
    constEnum('Line', members),
    constEnum('LineFlag', { EastAsian: EAST_ASIAN }),
  ),
}
