import { CODE_POINTS, hex, rowsOf } from '../../scripts/tables/unicode.mjs'
import { isAssigned, isChangedLater } from '../lite/changes.js'
import { isLite } from './edition.js'
import { isQuick } from './text.js'

export const fromHex = digits => String.fromCodePoint(...digits.map(hex))

/** The rows of NormalizationTest, as [source, NFC, NFD, NFKC, NFKD]. */
export const normalizationRows = () =>
  rowsOf('NormalizationTest')
    .filter(row => row.NFCSequence)
    .map(row => ['source', 'NFC', 'NFD', 'NFKC', 'NFKD'].map(key => fromHex(row[`${key}Sequence`])))

/** The header of that file: for each form, the column that each of the five must become. */
export const INVARIANTS = {
  nfc: [1, 1, 1, 3, 3],
  nfd: [2, 2, 2, 4, 4],
  nfkc: [3, 3, 3, 3, 3],
  nfkd: [4, 4, 4, 4, 4],
}

/** The rows of a break test, each as its segments. */
export const breakRows = kind =>
  rowsOf(`auxiliary/${kind}BreakTest`).map(row =>
    row
      .split('÷')
      .filter(segment => segment.trim())
      .map(segment => fromHex(segment.match(/\w+/g))),
  )

/** The code points, in hexadecimal, for which a predicate on their string fails. */
export const failingCodePoints = holds => {
  const failed = []
  // Beyond the first two planes nearly all is ideographs, or unassigned.
  const end = isQuick ? 0x20000 : CODE_POINTS
  for (let codePoint = 0; codePoint < end && failed.length < 10; codePoint++) {
    // Lite follows the engine, whose Unicode is later.
    if (isLite && (!isAssigned(codePoint) || isChangedLater(codePoint))) continue
    if (!holds(String.fromCodePoint(codePoint), codePoint)) failed.push(codePoint.toString(16))
  }
  return failed
}
