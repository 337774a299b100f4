import fc from 'fast-check'
import { textFrom } from '../support/text.js'
import { normalizationRows } from '../support/unicode.js'

export const FORMS = ['NFC', 'NFD', 'NFKC', 'NFKD']

const groups = [
  'aeoAê\u1EC7\u1EDD\u212B\u1E9B\u01D6 \u0300\u0301\u0302\u0304\u0307\u0308\u031B\u0323\u0327\u0316\u0334\u0344\u034F',
  'αωᾳἄᾂ΅ῤ\u0313\u0301\u0342\u0345\u0340\u0316¨´',
  '가각\u1100\u1112\u1113\u1161\u1175\u1176\u11A7\u11A8\u11C2\u11C3ㄱㅏ㉮\uFFC2\u0301',
  '\u0B47\u0B3E\u0B57\u0B4B\u0CC6\u0CC2\u0CD5\u0DD9\u0DCF\u0DCA\u0DDC\u0928\u093C\u094D\u0958\u0334',
  '\u0F40\u0F71\u0F72\u0F73\u0F77\u0F80\u0F81\u0FB2\u0E33\u0E48かｶ\u3099\uFF9Eﷺﬃ，\u0627\u0623\u0654\u064E',
  '\u{11099}\u{110BA}\u{11131}\u{11127}\u{1D15E}\u{1D165}\u{1D16D}\u{2F800}\u{2F803}\uFA6C𝐀😀\u0301\u0316e',
].map(group => [...group, '\uD800', '\uD834', '\uDC00', '\uDD65'])

const everyTested = [...new Set(normalizationRows().flatMap(row => [...row[0]]))]

/** Text full of marks, composites and lone surrogates, all assigned in the library's version. */
export const awkwardText = fc.oneof(
  ...groups.map(group => textFrom(group)),
  textFrom(groups.flat(), 120),
  textFrom([...everyTested, ...groups[0]], 40),
)
