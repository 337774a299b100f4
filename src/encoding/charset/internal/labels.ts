import { checkString, outOfRange } from '../../../core/check/checks.js'
import { asciiLowerCase } from '../../../core/read/ascii.js'
import type { UnicodeEncoding } from '../../types.js'
import { isHostLabel } from './codePage/pageLabels.js'

export type Label = UnicodeEncoding | 'utf-16' | 'utf-32' | 'ascii' | 'windows-1252'

/** The other names of each encoding: WHATWG's, Node's, `latin-1`, and the same without a hyphen. */
const ALIASES: Record<Label, string> = {
  'utf-8': 'utf8 unicode-1-1-utf-8 unicode11utf8 unicode20utf8 x-unicode20utf8',
  'utf-16': 'utf16',
  'utf-16le': 'utf16le ucs2 ucs-2 iso-10646-ucs-2 unicode csunicode unicodefeff',
  'utf-16be': 'utf16be unicodefffe',
  'utf-32': 'utf32',
  'utf-32le': 'utf32le',
  'utf-32be': 'utf32be',
  ascii: 'us-ascii',
  'windows-1252':
    'cp1252 x-cp1252 latin1 latin-1 l1 csisolatin1 iso-8859-1 iso8859-1 iso88591 iso_8859-1 iso_8859-1:1987 iso-ir-100 cp819 ibm819 ansi_x3.4-1968',
}

/** Without a byte order in its name, an encoding is little-endian. */
export const isBigEndian = (label: Label): boolean => /be$/.test(label)

export const ownLabels = (): Label[] => Object.keys(ALIASES) as Label[]

/** A label's letter case and the whitespace around it do not count. */
export const cleanLabel = (name: string, encoding: string): string =>
  asciiLowerCase(/^[\t\n\f\r ]*([!-~]+)[\t\n\f\r ]*$/.exec(checkString(name, encoding))?.[1] ?? '')

/** Our own name for a clean label, if the encoding is one that needs no host. */
export const ownLabel = (given: string): Label | undefined =>
  ownLabels().find(own => own === given || ALIASES[own].split(' ').indexOf(given) >= 0)

export const unknownEncoding = (name: string, encoding: string): RangeError =>
  new RangeError(
    `${name}: unknown encoding ${JSON.stringify(encoding)}: it is not a label of the WHATWG Encoding Standard, such as utf-8 or windows-1252`,
  )

/** For an encoding to write in. */
export const checkEncoding = (name: string, encoding: string): Label => {
  const given = cleanLabel(name, encoding)
  const label = ownLabel(given)
  if (label) return label
  if (!isHostLabel(given)) throw unknownEncoding(name, encoding)
  throw outOfRange(
    name,
    `one of ${ownLabels().join(', ')} (TextDecoder reads the other legacy code pages)`,
    encoding,
  )
}
