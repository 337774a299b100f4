import { malformed } from '../../../core/check/checks.js'
import { checkOptions } from '../../../core/check/options.js'
import type { DecodeOptions } from '../../types.js'
import { detectBom } from '../detectBom.js'
import { codecOf } from './codecs.js'
import { Sniff, sniff } from './sniff.js'
import { dropBom } from './utf8Decode.js'

/** Decodes the next chunk of a stream. A whole file is one chunk, and the last. */
export type Decoder = (chunk: Uint8Array, isLast: boolean) => string

const joinBytes = (pieces: readonly Uint8Array[]): Uint8Array => {
  const joined = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0))
  let offset = 0
  for (const piece of pieces) {
    joined.set(piece, offset)
    offset += piece.length
  }
  return joined
}

export const checkDecodeOptions = (name: string, options: DecodeOptions): DecodeOptions => {
  const { fatal, keepBom } = checkOptions(name, options, { fatal: 'boolean', keepBom: 'boolean' })
  return { fatal, keepBom }
}

export const decoderFor = (
  name: string,
  label: string,
  options: DecodeOptions,
  advice = '',
): Decoder => {
  const codec = codecOf(label)
  let held: Uint8Array = new Uint8Array(0)
  let consumed = 0
  const refuse = (offset: number): never => {
    throw malformed(name, `invalid ${label}`, consumed + offset, advice)
  }
  return (chunk, isLast) => {
    const bytes = held.length > 0 ? joinBytes([held, chunk]) : chunk
    const end = bytes.length - (isLast ? 0 : codec.unfinished(bytes))
    const string = codec.decode(name, bytes.subarray(0, end), options.fatal ? refuse : undefined)
    const isFirst = consumed === 0
    // A copy, since the producer may refill its buffer.
    held = bytes.slice(end)
    consumed += end
    return isFirst && !options.keepBom ? dropBom(string) : string
  }
}

const ADVICE = "; if the text is in another encoding, name it, as in decodeAs('windows-1252')"

/** A decoder that first waits for enough bytes to tell the encoding, and then is strict. */
export const detectingDecoder = (name: string, keepBom?: boolean): Decoder => {
  let held: Uint8Array[] = []
  let size = 0
  let decode: Decoder | undefined
  return (chunk, isLast) => {
    if (decode) return decode(chunk, isLast)
    const mayShowBom = size < Sniff.BomSize && size + chunk.length >= Sniff.BomSize
    size += chunk.length
    const isEnough = isLast || size >= Sniff.SampleSize
    held.push(isEnough ? chunk : chunk.slice())
    if (!isEnough && !mayShowBom) return ''

    const bytes = held.length > 1 ? joinBytes(held) : held[0]
    const marked = detectBom(bytes)
    if (!marked && !isEnough) return ''
    const label = marked ?? sniff(bytes.subarray(0, Sniff.SampleSize))
    if (!label)
      throw malformed(
        name,
        'a zero byte, with too little to show UTF-16,',
        bytes.indexOf(0),
        ADVICE,
      )
    held = []
    decode = decoderFor(name, label, { fatal: true, keepBom }, ADVICE)
    return decode(bytes, isLast)
  }
}
