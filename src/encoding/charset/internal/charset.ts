// Finds the decoder for a label: our own, or one for a code page that the host knows.

import { host } from '../../../core/host/host.js'
import type { DecodeOptions } from '../../types.js'
import { hostDecoderFor, hostIndex } from './codePage/hostIndex.js'
import { iso2022jp } from './codePage/iso2022jp.js'
import { Read } from './codePage/page.js'
import { pageDecoder } from './codePage/pageDecoder.js'
import { isHostLabel, standardLabel } from './codePage/pageLabels.js'
import { sizesOf } from './codePage/sizes.js'
import { type Decoder, decoderFor } from './decoder.js'
import { cleanLabel, ownLabel, ownLabels, unknownEncoding } from './labels.js'

/** An encoding that can be read. */
export interface Charset {
  readonly label: string
  /** Starts a decoder. A code page may take a stream over at an `offset`, after ASCII. */
  readonly start: (options: DecodeOptions, offset?: number) => Decoder
}

/** The standard reads these with another page's codes. Node's own GBK lacks some of them. */
const CODES_OF: Partial<Record<string, string>> = { gbk: 'gb18030', 'iso-2022-jp': 'euc-jp' }

/** A character in every page, or two. In UTF-8, which a polyfill may take any label for, a fault. */
const TRIAL_CODE = 0xe1e1

const hostCharset = (name: string, given: string): Charset | undefined => {
  try {
    const label = String(Reflect.get(hostDecoderFor(given), 'encoding'))
    const page = CODES_OF[label] ?? label
    const { read, known } = hostIndex(page)
    if (read(TRIAL_CODE) === Read.Fault) return undefined
    const stateless = { sizeAt: sizesOf(page), read, known }
    const startPage = () => (label === 'iso-2022-jp' ? iso2022jp(read) : stateless)
    return {
      label,
      start: (options, offset = 0) => pageDecoder(name, label, startPage(), options, offset),
    }
  } catch {
    return undefined
  }
}

/** For a clean label. */
export const findCharset = (name: string, given: string): Charset | undefined => {
  const label = ownLabel(given)
  return label
    ? { label, start: options => decoderFor(name, label, options) }
    : hostCharset(name, standardLabel(given))
}

/** Why a code page cannot be read. */
export const hostLack = (): string =>
  host().TextDecoder ? "this host's TextDecoder lacks it" : 'this host has no TextDecoder'

export const checkCharset = (name: string, encoding: string): Charset => {
  const given = cleanLabel(name, encoding)
  const charset = findCharset(name, given)
  if (charset) return charset
  if (!isHostLabel(given)) throw unknownEncoding(name, encoding)
  throw new RangeError(
    `${name}: cannot read ${JSON.stringify(encoding)}: it is not one of ${ownLabels().join(', ')}, and ${hostLack()}`,
  )
}
