// Chooses between UTF-8 and a fallback, for a file that has no byte order mark.

import type { Charset } from '../charset.js'
import { leavesAscii } from '../codePage/iso2022jp.js'
import type { Decoder } from '../decoder.js'
import { Byte } from '../textBytes.js'
import { endOfPrefix, isSequence, unfinishedUtf8 } from '../utf8Decode.js'
import { causeInUtf8 } from './refusals.js'
import { SAMPLE_SIZE } from './sniff.js'

export interface Fallback {
  readonly label: string
  /** Turns a decoder of UTF-8 into one that reads the fallback's encoding too. */
  readonly behind: (utf8: Decoder) => Decoder
}

/** Whether the first malformed UTF-8 comes before `limit`, and shows a legacy code page. */
const isLegacy = (bytes: Uint8Array, limit: number): boolean => {
  for (let index = 0, end; index < limit; index = end) {
    end = endOfPrefix(bytes, index)
    if (bytes[index] < 0x80 || isSequence(bytes[index], end - index)) continue
    const isCut = index >= bytes.length - unfinishedUtf8(bytes)
    return causeInUtf8({ bytes, index, isCut, surplus: 0 }) === 'legacy'
  }
  return false
}

/** The bytes of ISO-2022-JP are all valid UTF-8, so only its escapes show it. */
const isSevenBit = (charset: Charset): boolean => charset.label === 'iso-2022-jp'

/** For a file that comes as one chunk. UTF-8 is tried first, so that a valid file is read once. */
export const fileFallback = (charset: Charset): Fallback => ({
  label: charset.label,
  behind: utf8 => bytes => {
    try {
      if (!isSevenBit(charset) || !leavesAscii(bytes, bytes.length)) return utf8(bytes, true)
    } catch (error) {
      if (!isLegacy(bytes, bytes.length)) throw error
    }
    return charset.start({ fatal: true })(bytes, true)
  },
})

/** How many bytes at the start are the same text in UTF-8 and in the fallback. */
const sharedLength = (bytes: Uint8Array, charset: Charset): number => {
  if (/^(utf|ascii)/.test(charset.label)) return 0
  const escape = isSevenBit(charset) ? Byte.Escape : -1
  let length = 0
  while (length < bytes.length && bytes[length] < 0x80 && bytes[length] !== escape) length++
  return length
}

/**
 * For a stream. Malformed bytes are judged by a sample on each side of them, so until the choice is
 * made, the stream passes through a buffer of four samples. While a full buffer begins with two
 * samples of shared text, that text is given out, but for its last sample. The buffer fills in the
 * same way wherever the chunks are cut, and so the choice is the same too.
 */
export const streamFallback = (charset: Charset, fatal: boolean): Fallback => ({
  label: charset.label,
  behind: utf8 => {
    const held = new Uint8Array(4 * SAMPLE_SIZE)
    let size = 0
    let offset = 0
    let decode: Decoder | undefined
    return (chunk, isLast) => {
      let string = ''
      let rest = chunk
      while (!decode) {
        const taken = rest.subarray(0, held.length - size)
        held.set(taken, size)
        size += taken.length
        rest = rest.subarray(taken.length)
        const isFull = size === held.length
        if (!isFull && !isLast) return string

        const spare = isFull ? sharedLength(held, charset) - SAMPLE_SIZE : 0
        if (spare >= SAMPLE_SIZE) {
          string += utf8(held.subarray(0, spare), false)
          held.copyWithin(0, spare)
          size -= spare
          offset += spare
        } else {
          const bytes = held.subarray(0, size)
          // A fault in the last sample may be a character that the buffer's end has cut.
          const limit = isFull ? size - SAMPLE_SIZE : size
          const isShown =
            (isSevenBit(charset) && leavesAscii(bytes, limit)) || isLegacy(bytes, limit)
          decode = isShown ? charset.start({ fatal }, offset) : utf8
          string += decode(bytes, !isFull)
          if (!isFull) return string
        }
      }
      return string + decode(rest, isLast)
    }
  },
})
