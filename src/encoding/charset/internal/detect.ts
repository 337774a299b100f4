import type { DecodeOptions } from '../../types.js'
import { detectBom } from '../detectBom.js'
import { codecDecoder, type Decoder, waitingDecoder } from './decoder.js'
import type { Label } from './labels.js'
import { mixtureFinder } from './mixture.js'
import { causeInUtf8, refusalOfMalformed, refusalOfMixture, refusalOfSample } from './refusals.js'
import { Sniff, sniff } from './sniff.js'

export interface DetectOptions extends DecodeOptions {
  /** Told before the error of a file that is in a legacy code page. */
  readonly onLegacy?: () => void
}

/** Decodes in an encoding that was detected, and says why if that turns out wrong. */
const watchingDecoder = (
  name: string,
  label: Label,
  isMarked: boolean,
  { fatal = true, keepBom, onLegacy }: DetectOptions,
): Decoder => {
  const findNext = mixtureFinder(label)
  const decode = codecDecoder(name, label, { fatal, keepBom }, fault => {
    const cause =
      label === 'utf-8' && !isMarked ? causeInUtf8(fault) : fault.isCut ? 'cut' : 'damaged'
    if (cause === 'legacy') onLegacy?.()
    return refusalOfMalformed(name, label, cause, fault)
  })
  return (chunk, isLast) => {
    const mixture = findNext(chunk, isLast)
    // ISO-2022 has seven bits. If these bytes have more, their own error knows the cause better.
    const string = mixture && !mixture.isIso2022 ? '' : decode(chunk, isLast)
    if (mixture) throw refusalOfMixture(name, mixture)
    return string
  }
}

/** A decoder that first waits for enough bytes to tell the encoding. It is fatal unless told not to be. */
export const detectingDecoder = (name: string, options: DetectOptions): Decoder =>
  waitingDecoder(Sniff.SampleSize, (head, isEnough) => {
    const marked = detectBom(head)
    if (marked) return watchingDecoder(name, marked, true, options)
    if (!isEnough) return undefined
    const verdict = sniff(
      head.length > Sniff.SampleSize ? head.subarray(0, Sniff.SampleSize) : head,
    )
    if ('cause' in verdict) throw refusalOfSample(name, verdict.cause, verdict.offset)
    return watchingDecoder(name, verdict.label, false, options)
  })
