// The two ways in which ECMA-262's FromBase64 may differ from WHATWG's forgiving decode.

import { malformed } from '../../../core/read/malformed.js'
import { unitAt } from '../../../core/read/read.js'
import { skipSpaceBack } from '../../../core/read/space.js'
import type { TextLike } from '../../../core/types.js'
import type { Bytes } from '../../types.js'
import type { Alphabet } from './alphabets.js'
import { bytesOf, decodeBase64ByHost, decodeBits, PAD, readDigits } from './decodeBits.js'

const enum Chunk {
  Digits = 4,
  Bytes = 3,
}

/** Refuses a last chunk that lacks its padding, or has a bit set that belongs to no byte. */
export const decodeStrictly = (name: string, alphabet: Alphabet, text: TextLike): Bytes => {
  const bytes = decodeBits(name, alphabet, text)
  const inLastChunk = bytes.length % Chunk.Bytes
  if (inLastChunk === 0) return bytes

  let last = skipSpaceBack(text, 0, text.length) - 1
  if (unitAt(text, last) !== PAD) throw malformed(name, 'missing padding', last + 1)
  while (unitAt(text, last) === PAD) last = skipSpaceBack(text, 0, last) - 1
  const value = alphabet.digits.indexOf(String.fromCharCode(unitAt(text, last)))
  const unusedBits = inLastChunk === 1 ? 0b1111 : 0b11
  if (value & unusedBits) throw malformed(name, 'stray bits in the last digit', last)
  return bytes
}

/** The host takes no white space, so the length of a text that it takes tells the partial chunk. */
const wholeChunksByHost = (alphabet: Alphabet, text: string): Bytes | undefined => {
  const end = text.length - (text.length % Chunk.Digits)
  for (let index = end; index < text.length; index++)
    if (alphabet.digits.indexOf(text[index]) < 0 || text[end - 1] === '=') return undefined
  return decodeBase64ByHost(alphabet, text.slice(0, end))
}

/** Leaves out a last chunk that more text could still complete. */
export const decodeWholeChunks = (name: string, alphabet: Alphabet, text: TextLike): Bytes => {
  const decoded = typeof text === 'string' && wholeChunksByHost(alphabet, text)
  if (decoded) return decoded
  const read = readDigits(name, alphabet, text)
  const inLastChunk = read.size % Chunk.Bytes
  // One byte takes two signs of padding, so a text with only the first is partial too.
  const isPartial = read.padding === 0 || (read.padding === 1 && inLastChunk === 1)
  return isPartial ? read.bytes.slice(0, read.size - inLastChunk) : bytesOf(name, alphabet, read)
}
