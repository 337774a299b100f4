import { upperHex } from '../../../core/read/digits.js'
import { codeAt } from '../../../core/read/read.js'
import { mapBlocks } from '../../../core/write/mapBlocks.js'
import { nativeEncodeURIComponent } from './nativeUri.js'

const encodeWellFormed = (string: string): string =>
  nativeEncodeURIComponent(string).replace(/[!'()*]/g, mark => `%${upperHex(codeAt(mark, 0), 2)}`)

/** A pair, or a lone surrogate. The `u` flag would be shorter, but Hermes gets it wrong. */
const SURROGATES = /[\ud800-\udbff][\udc00-\udfff]|[\ud800-\udfff]/g

const encodeBlock = (string: string): string =>
  /[^\w.~-]/.test(string)
    ? encodeWellFormed(string.replace(SURROGATES, units => (units.length > 1 ? units : '\uFFFD')))
    : string

/** `percentEncode` for a string, by way of the engine's `encodeURIComponent`. */
export const encodeComponent = (name: string, string: string): string =>
  mapBlocks(name, string, encodeBlock)
