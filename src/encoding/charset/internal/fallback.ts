// Chooses between UTF-8 and the caller's fallback, for a file that has no byte order mark.

import { type Decoder, decoderFor } from './decoder.js'
import type { Label } from './labels.js'
import { causeInUtf8 } from './refusals.js'
import { SAMPLE_SIZE } from './sniff.js'
import { endOfPrefix, isSequence, unfinishedUtf8 } from './utf8Decode.js'

/** Turns a decoder of UTF-8 into one that reads a legacy code page too. */
export type Fallback = (utf8: Decoder) => Decoder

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

/** For a file that comes as one chunk. UTF-8 is tried first, so that a valid file is read once. */
export const fileFallback =
  (name: string, label: Label): Fallback =>
  utf8 =>
  bytes => {
    try {
      return utf8(bytes, true)
    } catch (error) {
      if (!isLegacy(bytes, bytes.length)) throw error
      return decoderFor(name, label, { fatal: true })(bytes, true)
    }
  }

/** How many bytes at the start are the same text in UTF-8 and in the fallback. */
const sharedLength = (bytes: Uint8Array, label: Label): number => {
  if (label !== 'windows-1252') return 0
  let length = 0
  while (length < bytes.length && bytes[length] < 0x80) length++
  return length
}

/**
 * For a stream. Malformed bytes are judged by a sample on each side of them, so until the choice is
 * made, the stream passes through a buffer of four samples. While a full buffer begins with two
 * samples of shared text, that text is given out, but for its last sample. The buffer fills in the
 * same way wherever the chunks are cut, and so the choice is the same too.
 */
export const streamFallback =
  (name: string, label: Label, fatal: boolean): Fallback =>
  utf8 => {
    const held = new Uint8Array(4 * SAMPLE_SIZE)
    let size = 0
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

        const spare = isFull ? sharedLength(held, label) - SAMPLE_SIZE : 0
        if (spare >= SAMPLE_SIZE) {
          string += utf8(held.subarray(0, spare), false)
          held.copyWithin(0, spare)
          size -= spare
        } else {
          const bytes = held.subarray(0, size)
          const limit = isFull ? size - SAMPLE_SIZE : size
          decode = isLegacy(bytes, limit) ? decoderFor(name, label, { fatal }) : utf8
          string += decode(bytes, false)
        }
      }
      return string + decode(rest, isLast)
    }
  }
