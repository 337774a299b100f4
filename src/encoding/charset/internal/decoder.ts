import { checkOptions } from '../../../core/check/options.js'
import { malformed } from '../../../core/read/malformed.js'
import type { DecodeOptions } from '../../types.js'
import { detectBom } from '../detectBom.js'
import { joinBytes } from './bytes.js'
import { codecOf } from './codecs.js'
import type { Label } from './labels.js'
import { dropBom } from './utf8Decode.js'

/** Decodes the next chunk of a stream. A whole file is one chunk, and the last. */
export type Decoder = (chunk: Uint8Array, isLast: boolean) => string

/** Malformed bytes, and what is known of the stream around them. */
export interface Malformed {
  /** Those being decoded, and the index of the fault in them. */
  readonly bytes: Uint8Array
  readonly index: number
  /** Its offset in the stream. */
  readonly offset: number
  /** Whether the stream ends inside the character that begins there. */
  readonly isCut: boolean
  /** How many more bytes than code units the stream had before these. */
  readonly surplus: number
}

export const checkDecodeOptions = (name: string, options: DecodeOptions): DecodeOptions => {
  const { fatal, keepBom } = checkOptions(name, options, { fatal: 'boolean', keepBom: 'boolean' })
  return { fatal, keepBom }
}

/** A decoder for one encoding and byte order. `explain` makes the error of a fatal one. */
export const codecDecoder = (
  name: string,
  label: Label,
  { fatal, keepBom }: DecodeOptions,
  explain = ({ offset }: Malformed): Error => malformed(name, `invalid ${label}`, offset),
): Decoder => {
  const codec = codecOf(label)
  let held: Uint8Array | undefined
  let consumed = 0
  let produced = 0
  return (chunk, isLast) => {
    const bytes = held ? joinBytes([held, chunk]) : chunk
    const finished = bytes.length - codec.unfinished(bytes)
    const end = isLast ? bytes.length : finished
    const refuse = (index: number): never => {
      throw explain({
        bytes,
        index,
        offset: consumed + index,
        isCut: index >= finished,
        surplus: consumed - produced,
      })
    }
    const string = codec.decode(
      name,
      end < bytes.length ? bytes.subarray(0, end) : bytes,
      fatal ? refuse : undefined,
    )
    const isFirst = consumed === 0
    // A copy, since the producer may refill its buffer.
    held = end < bytes.length ? bytes.slice(end) : undefined
    consumed += end
    produced += string.length
    return isFirst && !keepBom ? dropBom(string) : string
  }
}

const LONGEST_BOM = 4

/**
 * A decoder that holds the first bytes back until `choose` gives one for them. It is asked at the
 * length of a byte order mark, and must answer at `most` bytes or at the end.
 */
export const waitingDecoder = (
  most: number,
  choose: (head: Uint8Array, isEnough: boolean) => Decoder | undefined,
): Decoder => {
  let held: Uint8Array[] = []
  let size = 0
  let decode: Decoder | undefined
  return (chunk, isLast) => {
    if (decode) return decode(chunk, isLast)
    const mayShowBom = size < LONGEST_BOM && size + chunk.length >= LONGEST_BOM
    size += chunk.length
    const isEnough = isLast || size >= most
    // A copy, since the producer may refill its buffer.
    held.push(isEnough ? chunk : chunk.slice())
    if (!isEnough && !mayShowBom) return ''
    const head = held.length > 1 ? joinBytes(held) : held[0]
    decode = choose(head, isEnough)
    if (!decode) return ''
    held = []
    return decode(head, isLast)
  }
}

/** `utf-16` and `utf-32` follow a byte order mark, and are little-endian without one. */
export const decoderFor = (name: string, label: Label, options: DecodeOptions): Decoder => {
  if (label !== 'utf-16' && label !== 'utf-32') return codecDecoder(name, label, options)
  const big = `${label}be` as const
  return waitingDecoder(LONGEST_BOM, head =>
    codecDecoder(name, detectBom(head) === big ? big : `${label}le`, options),
  )
}
