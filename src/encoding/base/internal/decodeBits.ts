import { checkText } from '../../../core/check/checks.js'
import { hostBuffer } from '../../../core/host/host.js'
import { malformed } from '../../../core/read/malformed.js'
import { pointAt, unitAt } from '../../../core/read/read.js'
import { isSpace } from '../../../core/read/space.js'
import type { TextLike } from '../../../core/types.js'
import { Convert, stringOfPoint } from '../../../core/write/convert.js'
import type { Bytes } from '../../types.js'
import type { Alphabet } from './alphabets.js'

export const PAD = 0x3d

/** The error for a unit that is no digit. */
export const unexpected = (name: string, text: TextLike, index: number): SyntaxError =>
  malformed(name, `unexpected ${JSON.stringify(stringOfPoint(pointAt(text, index)))}`, index)

/** WHATWG's ASCII white space. */
const isAsciiSpace = (unit: number): boolean => unit <= 0x20 && isSpace(unit) && unit !== 0x0b

const valuesOf = ({ digits, bits }: Alphabet): Int8Array => {
  const values = new Int8Array(0x80).fill(-1)
  // An alphabet with letters of one case takes the other too.
  for (const spelling of bits < 6 ? [digits.toLowerCase(), digits.toUpperCase()] : [digits]) {
    for (let value = 0; value < spelling.length; value++) values[spelling.charCodeAt(value)] = value
  }
  return values
}

/**
 * Buffer skips junk instead of refusing it. So its result is taken only if it has the full size,
 * and the text has nothing that Buffer would mistake for a digit.
 */
export const decodeBase64ByHost = (
  { hostName = '' }: Alphabet,
  text: string,
): Bytes | undefined => {
  const { length } = text
  const Buffer = length > Convert.Short && hostBuffer()
  if (!Buffer) return undefined
  const count =
    length % 4 !== 0 || text[length - 1] !== '='
      ? length
      : length - (text[length - 2] === '=' ? 2 : 1)
  const foreign = hostName === 'base64' ? '-_' : '+/'
  if (
    count % 4 === 1 ||
    text.indexOf(foreign[0]) >= 0 ||
    text.indexOf(foreign[1]) >= 0 ||
    /[^\0-\xff]/.test(text)
  )
    return undefined
  const decoded = Buffer.isEncoding(hostName) && Buffer.from(text, hostName)
  if (!decoded || decoded.length !== Math.floor((3 * count) / 4)) return undefined
  // A small Buffer is part of a pool, and under jsdom of another realm. Neither may be handed out.
  const memory = decoded.buffer
  const isOurs = memory instanceof ArrayBuffer && memory.byteLength === decoded.length
  return isOurs ? new Uint8Array(memory) : new Uint8Array(decoded)
}

/** As in encodeBits, whole groups of Base64 take a shorter way. Leaves at least one unit. */
const decodeGroups = (
  values: Int8Array,
  string: string,
  start: number,
  end: number,
  bytes: Uint8Array,
  size: number,
): number => {
  // `codeAt`, without the cost of calling an import four times a turn.
  const { charCodeAt } = String.prototype
  let index = start
  for (const last = end - 4; index < last; index += 4, size += 3) {
    const a = charCodeAt.call(string, index)
    const b = charCodeAt.call(string, index + 1)
    const c = charCodeAt.call(string, index + 2)
    const d = charCodeAt.call(string, index + 3)
    if ((a | b | c | d) >= 0x80) break
    const word = (values[a] << 18) | (values[b] << 12) | (values[c] << 6) | values[d]
    if (word < 0) break
    bytes[size] = word >> 16
    bytes[size + 1] = word >> 8
    bytes[size + 2] = word
  }
  return (index - start) / 4
}

/** What a text holds, before its end is judged. */
interface Reading {
  /** Its first `size` bytes are in use. */
  readonly bytes: Bytes
  readonly size: number
  /** How many bits follow the last whole byte. */
  readonly pending: number
  /** How many signs of padding there are. */
  readonly padding: number
  readonly padIndex: number
  readonly end: number
}

/** Reads digits, and then any padding. Hexadecimal has no white space or padding. */
export const readDigits = (name: string, alphabet: Alphabet, text: TextLike): Reading => {
  const end = checkText(name, text).length
  const { bits } = alphabet
  const values = (alphabet.values ??= valuesOf(alphabet))
  const bytes = new Uint8Array(Math.floor((end * bits) / 8))
  let size = 0
  let word = 0
  let pending = 0
  let padding = 0
  let padIndex = 0
  for (let index = 0; index < end; index++) {
    if (bits === 6 && pending + padding === 0 && typeof text === 'string') {
      const groups = decodeGroups(values, text, index, end, bytes, size)
      index += 4 * groups
      size += 3 * groups
    }
    const unit = unitAt(text, index)
    const value = unit < 0x80 ? values[unit] : -1
    if (value >= 0) {
      if (padding > 0) throw unexpected(name, text, padIndex)
      word = (word << bits) | value
      if ((pending += bits) >= 8) bytes[size++] = word >> (pending -= 8)
    } else if (bits === 4 || !(unit === PAD || isAsciiSpace(unit)))
      throw unexpected(name, text, index)
    else if (unit === PAD && padding++ === 0) padIndex = index
  }
  return { bytes, size, pending, padding, padIndex, end }
}

/** The bytes, if the text ends after a whole byte, with all of its padding or none. */
export const bytesOf = (name: string, { bits, group }: Alphabet, reading: Reading): Bytes => {
  const { bytes, size, pending, padding, padIndex, end } = reading
  if (pending >= bits) throw malformed(name, 'the text ends in the middle of a byte', end)
  const count = (8 * size + pending) / bits
  if (padding > 0 && (padding >= group || (count + padding) % group !== 0))
    throw malformed(name, 'wrong padding', padIndex)
  return size < bytes.length ? bytes.slice(0, size) : bytes
}

/** WHATWG's forgiving-base64 decode, for any alphabet. */
export const decodeBits = (name: string, alphabet: Alphabet, text: TextLike): Bytes =>
  (alphabet.bits === 6 && typeof text === 'string' && decodeBase64ByHost(alphabet, text)) ||
  bytesOf(name, alphabet, readDigits(name, alphabet, text))
