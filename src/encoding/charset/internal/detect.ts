import type { DecodeOptions, UnicodeEncoding } from '../../types.js'
import { detectBom } from '../detectBom.js'
import { codecDecoder, type Decoder, waitingDecoder } from './decoder.js'
import { iso2022Search } from './iso2022.js'
import { narrowLineSearch } from './narrowLine.js'
import { causeInUtf8, refusal } from './refusals.js'
import { searchStream } from './search.js'
import { SAMPLE_SIZE, sniff, type Verdict } from './sniff.js'
import { wideTextSearch } from './wideText.js'

export interface DetectOptions extends DecodeOptions {
  /** Told before the error of a file that is in a legacy code page. */
  readonly onLegacy?: () => void
}

/** Decodes in an encoding that was detected, and says why if that turns out wrong. */
const strictDecoder = (
  name: string,
  label: UnicodeEncoding,
  isMarked: boolean,
  { keepBom, onLegacy }: DetectOptions,
): Decoder => {
  const mayBeLegacy = label === 'utf-8' && !isMarked
  const decode = codecDecoder(name, label, { fatal: true, keepBom }, fault => {
    const cause = mayBeLegacy ? causeInUtf8(fault) : fault.isCut ? 'cut' : 'damaged'
    if (cause === 'legacy') onLegacy?.()
    return refusal(name, label, cause, fault.offset, fault.isCut)
  })
  // No shell writes UTF-32, and 8-bit text is invalid in it anyway.
  if (label === 'utf-32le' || label === 'utf-32be') return decode

  const findMixture = searchStream(
    label === 'utf-8'
      ? wideTextSearch(isMarked)
      : narrowLineSearch(label === 'utf-16le' ? 1 : 0, isMarked),
  )
  const findEscape = searchStream(iso2022Search)
  return (chunk, isLast) => {
    const mixture = findMixture(chunk, isLast)
    if (mixture >= 0) throw refusal(name, label, 'mixed', mixture)
    // ISO-2022 has seven bits. If these bytes have more, their own error knows the cause better.
    const string = decode(chunk, isLast)
    const escape = mayBeLegacy ? findEscape(chunk, isLast) : -1
    if (escape >= 0) throw refusal(name, label, 'iso-2022', escape)
    return string
  }
}

/**
 * A decoder that first waits for enough bytes to tell the encoding. With `fatal: false` it takes
 * the likeliest encoding, and refuses nothing.
 */
export const detectingDecoder = (name: string, options: DetectOptions): Decoder =>
  waitingDecoder(SAMPLE_SIZE, (head, isEnough) => {
    const marked = detectBom(head)
    if (!marked && !isEnough) return undefined
    const { label, cause, offset }: Verdict = marked ? { label: marked } : sniff(head)
    if (options.fatal === false) return codecDecoder(name, label, options)
    if (cause) throw refusal(name, label, cause, offset)
    return strictDecoder(name, label, marked !== undefined, options)
  })
