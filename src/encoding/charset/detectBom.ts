import type { BytesLike, UnicodeEncoding } from '../types.js'
import { checkBytes } from './internal/bytes.js'

/**
 * Returns the encoding that the byte order mark (BOM) at the start of the bytes names, or
 * `undefined` if there is no mark. O(1).
 *
 * @example
 * detectBom(Uint8Array.of(0xff, 0xfe, 0x41, 0)) // => 'utf-16le'
 */
export const detectBom = (bytes: BytesLike): UnicodeEncoding | undefined => {
  const array = checkBytes('detectBom', bytes)
  const opensWith = (...mark: number[]): boolean =>
    mark.every((byte, index) => array[index] === byte)
  if (opensWith(0xef, 0xbb, 0xbf)) return 'utf-8'
  if (opensWith(0xff, 0xfe)) return opensWith(0xff, 0xfe, 0, 0) ? 'utf-32le' : 'utf-16le'
  if (opensWith(0xfe, 0xff)) return 'utf-16be'
  return opensWith(0, 0, 0xfe, 0xff) ? 'utf-32be' : undefined
}
