// Why a file cannot be read, and only advice that works.

import { malformed } from '../../../../core/read/malformed.js'
import type { Malformed } from '../decoder.js'
import type { Label } from '../labels.js'
import { countBytes, countSequences, isOddControl, isPaddedCodePage } from '../textBytes.js'
import { SAMPLE_SIZE } from './sniff.js'
import { endsInWideLine } from './wideText.js'

/** `late` is a legacy code page that shows itself after a stream has settled on UTF-8. */
export type Cause =
  'binary' | 'mixed' | 'unmarked' | 'iso-2022' | 'cut' | 'damaged' | 'legacy' | 'late'

/** Among invalid bytes, more controls than this make binary data. Compressed data has five times as many. */
const BINARY_SHARE = 1 / 50
/** However short a text in a code page is, it may have this many controls, such as a bell. */
const LONE_CONTROLS = 1
/**
 * A file with this many valid characters before the fault is UTF-8, whatever was appended to it.
 * Fewer are enough if they outnumber the faults.
 */
const VALID_BEFORE = 8
/** So is one with more valid characters than this for each invalid one. A code page makes a few by chance. */
const VALID_PER_INVALID = 2

/** What malformed bytes show of a file that has no byte order mark and was taken for UTF-8. */
export const causeInUtf8 = ({ bytes, index, isCut, surplus }: Omit<Malformed, 'offset'>): Cause => {
  const first = Math.max(index - SAMPLE_SIZE, 0)
  const near = bytes.subarray(first, index + SAMPLE_SIZE)

  // DOS ends a text file with a control, so the last byte is left out.
  const controls = isPaddedCodePage(near, index - first)
    ? 0
    : countBytes(near.subarray(0, -1), byte => byte === 0 || isOddControl(byte))
  if (controls > 0 && endsInWideLine(near)) return 'mixed'
  if (controls > Math.max(BINARY_SHARE * near.length, LONE_CONTROLS)) return 'binary'

  const validBefore = surplus + countSequences(near.subarray(0, index - first)).valid
  // A code page does not stay valid for a whole sample after its first character.
  const wasUtf8 = bytes.subarray(0, first).some(byte => byte >= 0x80)
  if (isCut && (wasUtf8 || validBefore > 0)) return 'cut'
  const { valid, invalid } = countSequences(near)
  const beganAsUtf8 = wasUtf8 || validBefore >= VALID_BEFORE || validBefore > invalid
  return beganAsUtf8 || valid > VALID_PER_INVALID * invalid ? 'damaged' : 'legacy'
}

/** The error for a file that was taken to be in the encoding `label`. `fallback` is a code page's label. */
export const refusal = (
  name: string,
  label: Label,
  cause: Cause,
  offset = 0,
  mayBeCut = false,
  fallback?: string,
): SyntaxError => {
  const invalid = `invalid ${label}`
  const isStream = name === 'decodeChunks'
  const named = isStream ? name : 'decodeAs'
  const withFallback = (page: string): string =>
    `${isStream ? `${name}(undefined, ` : 'decodeTextWith('}{ fallback: '${page}' })`
  const [problem, advice] = {
    binary: ['binary data, not text,', 'check that this is the right file'],
    mixed: [
      'mixed encodings, UTF-16 and 8-bit text,',
      'convert each part by itself, and save all of it as UTF-8',
    ],
    unmarked: [
      `${label.slice(0, 6).toUpperCase()} without a byte order mark`,
      `name the encoding, as in ${named}('${label}')`,
    ],
    'iso-2022': [
      'an escape of ISO-2022, a legacy code page,',
      `for Japanese, use ${withFallback('iso-2022-jp')}; convert Korean or Chinese with iconv`,
    ],
    cut: [invalid, `the file is cut short; ${named}('${label}') reads what is there`],
    damaged: [
      invalid,
      `the file has mixed encodings or is damaged; ${named}('${label}') reads it with U+FFFD for the bad bytes`,
    ],
    legacy: [
      invalid,
      `the file is in a legacy code page${mayBeCut ? ', or cut short' : ''}; ` +
        `name it as the fallback, as in ${withFallback('windows-1252')} for Western Europe. ` +
        'You must know the page, since a wrong one garbles the text silently',
    ],
    late: [
      invalid,
      'it is too late for the fallback, since earlier text was read as UTF-8; ' +
        `the file has mixed encodings, or else name its encoding, as in ${named}('${fallback}')`,
    ],
  }[cause]
  return malformed(name, problem, offset, `; ${advice}`)
}
