import type { DecodeOptions, UnicodeEncoding } from '../../../types.js'
import { detectBom } from '../../detectBom.js'
import type { Charset } from '../charset.js'
import { codecDecoder, type Decoder, waitingDecoder } from '../decoder.js'
import { declaredCharset } from './declaredCharset.js'
import type { Fallback } from './fallback.js'
import { iso2022Search } from './iso2022.js'
import { narrowLineSearch } from './narrowLine.js'
import { causeInUtf8, refusal } from './refusals.js'
import { searchStream } from './searchStream.js'
import { SAMPLE_SIZE, sniff, type Verdict } from './sniff.js'
import { wideTextSearch } from './wideText.js'

export interface DetectOptions extends DecodeOptions {
  /** The caller's fallback. Without one, it is the code page that the file declares. */
  readonly charset?: Charset
  /** `fileFallback` or `streamFallback`, so that a bundle has only the one that it needs. */
  readonly fallbackTo: (charset: Charset, fatal: boolean) => Fallback
}

/** Decodes a file that has no byte order mark and was taken for UTF-8. */
const unmarkedUtf8Decoder = (name: string, fallback?: Fallback): Decoder => {
  const decode = codecDecoder(name, 'utf-8', { fatal: true }, fault => {
    const cause = causeInUtf8(fault)
    const isLate = cause === 'legacy' && fallback
    return refusal(
      name,
      'utf-8',
      isLate ? 'late' : cause,
      fault.offset,
      fault.isCut,
      fallback?.label,
    )
  })
  const findEscape = searchStream(iso2022Search)
  const utf8: Decoder = (chunk, isLast) => {
    // ISO-2022 has seven bits. If these bytes have more, their own error knows the cause better.
    const string = decode(chunk, isLast)
    const escape = findEscape(chunk, isLast)
    if (escape >= 0) throw refusal(name, 'utf-8', 'iso-2022', escape)
    return string
  }
  return fallback ? fallback.behind(utf8) : utf8
}

/** Decodes in an encoding that was detected, and says why if that turns out wrong. */
const strictDecoder = (
  name: string,
  label: UnicodeEncoding,
  isMarked: boolean,
  { keepBom }: DecodeOptions,
  fallback?: Fallback,
): Decoder => {
  const decode =
    label === 'utf-8' && !isMarked
      ? unmarkedUtf8Decoder(name, fallback)
      : codecDecoder(name, label, { fatal: true, keepBom }, fault =>
          refusal(name, label, fault.isCut ? 'cut' : 'damaged', fault.offset),
        )
  // No shell writes UTF-32, and 8-bit text is invalid in it anyway.
  if (label === 'utf-32le' || label === 'utf-32be') return decode

  const findMixture = searchStream(
    label === 'utf-8'
      ? wideTextSearch(isMarked)
      : narrowLineSearch(label === 'utf-16le' ? 1 : 0, isMarked),
  )
  return (chunk, isLast) => {
    const mixture = findMixture(chunk, isLast)
    if (mixture >= 0) throw refusal(name, label, 'mixed', mixture)
    return decode(chunk, isLast)
  }
}

/**
 * A decoder that first waits for enough bytes to tell the encoding. With `fatal: false` it takes
 * the likeliest Unicode encoding or the fallback, and refuses nothing.
 */
export const detectingDecoder = (name: string, options: DetectOptions): Decoder =>
  waitingDecoder(SAMPLE_SIZE, (head, isEnough) => {
    const marked = detectBom(head)
    if (!marked && !isEnough) return undefined
    const { label, cause, offset }: Verdict = marked ? { label: marked } : sniff(head)
    const isStrict = options.fatal !== false
    const mayBeLegacy = label === 'utf-8' && !marked
    const charset = mayBeLegacy ? (options.charset ?? declaredCharset(name, head)) : undefined
    const fallback = charset && options.fallbackTo(charset, isStrict)
    if (!isStrict) {
      const decode = codecDecoder(name, label, options)
      return fallback ? fallback.behind(decode) : decode
    }
    if (cause) throw refusal(name, label, cause, offset)
    return strictDecoder(name, label, marked !== undefined, options, fallback)
  })
