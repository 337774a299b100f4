import { malformed } from '../../../../core/read/malformed.js'
import { type Charset, findCharset, hostLack } from '../charset.js'
import { isPageLabel } from '../codePage/pageLabels.js'
import { codecDecoder, type Decoder, decoderFor, type Malformed } from '../decoder.js'
import { cleanLabel, ownLabel } from '../labels.js'
import { Byte, countSequences } from '../textBytes.js'
import { unfinishedUtf8 } from '../utf8Decode.js'
import { declaredNames } from './declarations.js'
import { refusal } from './refusals.js'

/** Stands in for a page that the host lacks. That is no fault until the file turns out to need the page. */
const lacking = (name: string, label: string): Charset => ({
  label,
  start: (options, offset = 0) => {
    if (!options.fatal) return decoderFor(name, 'utf-8', options)
    return bytes => {
      const index = bytes.findIndex(byte => byte >= 0x80 || byte === Byte.Escape)
      const advice = `; the file declares that code page, but ${hostLack()}`
      throw malformed(name, `text in ${label}`, offset + index, advice)
    }
  },
})

/** Whether the valid sequences outnumber the invalid bytes. A sample's end may cut a sequence. */
const isMostlyUtf8 = (bytes: Uint8Array, isLast: boolean): boolean => {
  const end = isLast ? bytes.length : bytes.length - unfinishedUtf8(bytes)
  const { valid, invalidBytes } = countSequences(bytes.subarray(0, end))
  return valid > invalidBytes
}

/**
 * Many pages declare Windows-1252 and are UTF-8 but for a stray byte, such as a © in the footer. Text
 * that really is Windows-1252 is hardly ever valid UTF-8, so here a majority shows a mixed file. Other
 * code pages are valid too often for that. The first chunk is the whole file, or a stream's sample.
 */
const declaredWindows1252 = (name: string): Charset => ({
  label: 'windows-1252',
  start: (options, offset = 0) => {
    const mixed = (fault: Malformed): Error =>
      refusal(name, 'utf-8', 'damaged', offset + fault.offset)
    let decode: Decoder | undefined
    return (bytes, isLast) => {
      decode ??= isMostlyUtf8(bytes, isLast)
        ? codecDecoder(name, 'utf-8', options, mixed)
        : codecDecoder(name, 'windows-1252', options)
      return decode(bytes, isLast)
    }
  },
})

/**
 * The first code page that a file declares. ASCII means Windows-1252, as in a browser, but gives way
 * to a page that is declared after it. Any other name is ignored.
 */
export const declaredCharset = (name: string, head: Uint8Array): Charset | undefined => {
  const labels = declaredNames(name, head).map(declared => cleanLabel(name, declared))
  const label =
    labels.find(given => isPageLabel(given) || ownLabel(given) === 'windows-1252') ??
    labels.find(given => ownLabel(given) === 'ascii')
  if (label === undefined) return undefined
  if (ownLabel(label)) return declaredWindows1252(name)
  return findCharset(name, label) ?? lacking(name, label)
}
