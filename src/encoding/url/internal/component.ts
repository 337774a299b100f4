import { upperHex } from '../../../core/read/digits.js'
import { codeAt } from '../../../core/read/read.js'
import { mapBlocks } from '../../../core/write/mapBlocks.js'
import { nativeEncodeURIComponent } from './nativeUri.js'

/** A pair, or a lone surrogate. The `u` flag would be shorter, but Hermes gets it wrong. */
const SURROGATES = /[\ud800-\udbff][\udc00-\udfff]|[\ud800-\udfff]/g

/** The engine throws on a lone surrogate, and leaves five marks that RFC 3986 reserves. */
const encodeCarefully = (string: string): string =>
  nativeEncodeURIComponent(
    string.replace(SURROGATES, units => (units.length > 1 ? units : '\uFFFD')),
  ).replace(/[!'()*]/g, mark => `%${upperHex(codeAt(mark, 0), 2)}`)

const encodeBlock = (string: string): string => {
  if (!/[^\w.~-]/.test(string)) return string
  return /[!'()*\ud800-\udfff]/.test(string)
    ? encodeCarefully(string)
    : nativeEncodeURIComponent(string)
}

/** `percentEncode` for a string, by way of the engine's `encodeURIComponent`. */
export const encodeComponent = (name: string, string: string): string =>
  mapBlocks(name, string, encodeBlock)
