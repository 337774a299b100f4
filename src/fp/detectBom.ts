import { detectBom as plain } from '../encoding/charset/detectBom.js'
import type { BytesLike, UnicodeEncoding } from '../encoding/types.js'
import { optionOf } from './internal/results.js'
import type { Option } from './types.js'

/**
 * Returns the encoding that a byte order mark names in a `Some`, or `None` if the bytes have no
 * mark. Otherwise the same as `detectBom` in `ponystring`.
 *
 * @example
 * detectBom(Uint8Array.of(0xfe, 0xff)) // => { _tag: 'Some', value: 'utf-16be' }
 */
export const detectBom = (bytes: BytesLike): Option<UnicodeEncoding> => optionOf(plain(bytes))
