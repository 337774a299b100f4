import { checkLength } from '../../../core/check/checks.js'
import { bufferOver } from '../../../core/host/host.js'
import { hostUtf8Buffer } from '../../../core/host/utf8.js'
import type { TextLike } from '../../../core/types.js'
import { asString, copyOf } from '../../../core/write/convert.js'
import { payloadOf } from '../../charset/internal/bytes.js'
import type { BytesLike } from '../../types.js'
import type { Alphabet } from './alphabets.js'

const enum Text {
  /** Up to this length, a Buffer encodes a string without allocating memory of its own. */
  Pooled = 1024,
}

/** Bytes as digits of a few bits each. */
export const encodeBits = (
  name: string,
  alphabet: Alphabet,
  payload: BytesLike | TextLike,
  isPadded: boolean,
): string => {
  const { digits, bits, group, hostName } = alphabet
  // An old Buffer lacks base64url.
  const Buffer = hostUtf8Buffer()
  const isForHost = Buffer && hostName && Buffer.isEncoding(hostName)
  if (isForHost && typeof payload === 'string' && payload.length <= Text.Pooled)
    return Buffer.from(payload, 'utf8').toString(hostName)

  const bytes = payloadOf(name, payload)
  const count = Math.ceil((8 * bytes.length) / bits)
  const total = checkLength(name, isPadded ? Math.ceil(count / group) * group : count)
  const buffer = isForHost && bufferOver(bytes)
  if (buffer) return buffer.toString(hostName)

  const codes = copyOf(digits)
  const units = new Uint16Array(total).fill(0x3d, count)
  const mask = (1 << bits) - 1
  let index = 0
  let length = 0
  // Base64 is the one that carries large payloads, so it takes a whole group a turn.
  for (const end = bits === 6 ? bytes.length - 2 : 0; index < end; index += 3) {
    const word = (bytes[index] << 16) | (bytes[index + 1] << 8) | bytes[index + 2]
    units[length++] = codes[word >> 18]
    units[length++] = codes[(word >> 12) & 63]
    units[length++] = codes[(word >> 6) & 63]
    units[length++] = codes[word & 63]
  }
  for (let word = 0, pending = 0; length < count;) {
    if (pending < bits) {
      word = (word << 8) | (index < bytes.length ? bytes[index++] : 0)
      pending += 8
    }
    units[length++] = codes[(word >> (pending -= bits)) & mask]
  }
  return asString(units)
}
