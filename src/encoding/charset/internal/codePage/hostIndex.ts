// Asks the host's TextDecoder what each code of a page stands for, one code at a time. Hosts agree
// on nearly all characters, but not on what is malformed, and none says where a fault is.

import { host } from '../../../../core/host/host.js'
import { Byte } from '../textBytes.js'
import { addedSyllables, isAddedCode } from './hangul.js'
import { type Index, type LookUp, Read, type Reading, readingOf } from './page.js'

/** The standard's reading of the codes that Node or Chromium gets wrong. An empty one is a fault. */
const ERRATA: Partial<Record<string, Partial<Record<number, string>>>> = {
  'koi8-u': { 0xae: '\u045E', 0xbe: '\u040E' },
  'windows-1253': { 0xaa: '' },
  'windows-1255': { 0xca: '\u05BA' },
  shift_jis: { 0x80: '\x80' },
  'euc-kr': { 0xa2e6: '\u20AC', 0xa2e7: '\xAE' },
  big5: {
    0x8862: '\xCA\u0304',
    0x8864: '\xCA\u030C',
    0x88a3: '\xEA\u0304',
    0x88a5: '\xEA\u030C',
    0xf9fe: '\uFFED',
  },
  // No host is wrong here, but its answer looks like a fault.
  gb18030: { 0x8431a437: '\uFFFD' },
}

/**
 * What shows that the host does not know a code. Besides U+FFFD, Node gives controls and private-use
 * characters that these pages lack, as it does for Hong Kong's characters in Big5.
 */
const unknownIn = (page: string): RegExp => {
  if (page === 'windows-874') return /[\uE000-\uF8FF\uFFFD]/
  return /^(big5|euc-)/.test(page) ? /[\x80-\x9F\uE000-\uF8FF\uFFFD]/ : /\uFFFD/
}

/** The space ends a cut sequence, which Chromium would carry over into its next answer. */
const questionFor = (code: number): Uint8Array => {
  const bytes: number[] = [Byte.Space]
  for (let rest = code; rest > 0; rest >>>= 8) bytes.unshift(rest & 0xff)
  return new Uint8Array(bytes)
}

/** Throws if the host has no TextDecoder, or the label is none of its own. */
export const hostDecoderFor = (label: string) =>
  new (host().TextDecoder as NonNullable<ReturnType<typeof host>['TextDecoder']>)(label, {
    fatal: false,
    ignoreBOM: true,
  })

const askHost = (page: string): LookUp => {
  const decoder = hostDecoderFor(page)
  const unknown = unknownIn(page)
  let syllables: Map<number, Reading> | undefined
  const ask: LookUp = code => {
    // Node swaps three of ASCII's controls in IBM866 and Shift_JIS.
    if (code < 0x80) return code
    if (page === 'euc-kr' && isAddedCode(code))
      return (syllables ??= addedSyllables(ask)).get(code) ?? Read.Fault
    const answer = decoder.decode(questionFor(code))
    return readingOf(ERRATA[page]?.[code] ?? (unknown.test(answer) ? '' : answer.slice(0, -1)))
  }
  return ask
}

/** Longer codes are rare, and too many to remember. */
const REMEMBERED = 0x10000

const remembering = (ask: LookUp): Index => {
  const known = new Int32Array(REMEMBERED)
  return { known, read: code => (code < REMEMBERED ? (known[code] ||= ask(code)) : ask(code)) }
}

let indexes: Map<string, Index> | undefined

/** `page` is the standard's name of a code page. Throws if the host lacks it. */
export const hostIndex = (page: string): Index => {
  indexes ??= new Map()
  const index = indexes.get(page) ?? remembering(askHost(page))
  indexes.set(page, index)
  return index
}
