import type { TextLike } from '../../core/types.js'
import type { BytesLike } from '../types.js'
import { BASE32 } from './internal/alphabets.js'
import { encodeBits } from './internal/encodeBits.js'

/**
 * Encodes bytes or text as Base32 with padding (RFC 4648). Text is first encoded as UTF-8. O(n).
 *
 * @example
 * toBase32('foo') // => 'MZXW6==='
 */
export const toBase32 = (bytesOrText: BytesLike | TextLike): string =>
  encodeBits('toBase32', BASE32, bytesOrText, true)
