import { detectBom as plain } from '../encoding/charset/detectBom.js'
import type { BytesLike, UnicodeEncoding } from '../encoding/types.js'
import { optionOf } from './internal/results.js'
import type { Option } from './types.js'

/**
 * The root's `detectBom`, with `None` in place of `undefined`.
 *
 * @example
 * detectBom(Uint8Array.of(0xfe, 0xff)) // => { _tag: 'Some', value: 'utf-16be' }
 */
export const detectBom = (bytes: BytesLike): Option<UnicodeEncoding> => optionOf(plain(bytes))
