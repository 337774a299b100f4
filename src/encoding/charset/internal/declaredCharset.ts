import { malformed } from '../../../core/read/malformed.js'
import { type Charset, findCharset, hostLack } from './charset.js'
import { isPageLabel } from './codePage/pageLabels.js'
import { declaredNames } from './declarations.js'
import { decoderFor } from './decoder.js'
import { cleanLabel, ownLabel } from './labels.js'
import { Byte } from './textBytes.js'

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

/** The first code page that a file declares. Any other name is ignored. */
export const declaredCharset = (name: string, head: Uint8Array): Charset | undefined => {
  const label = declaredNames(name, head)
    .map(declared => cleanLabel(name, declared))
    .find(given => isPageLabel(given) || ownLabel(given) === 'windows-1252')
  return label === undefined ? undefined : (findCharset(name, label) ?? lacking(name, label))
}
