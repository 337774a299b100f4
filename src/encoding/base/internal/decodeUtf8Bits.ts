import { malformed } from '../../../core/read/malformed.js'
import type { TextLike } from '../../../core/types.js'
import { stringOfUtf8 } from '../../charset/internal/utf8Decode.js'
import type { Alphabet } from './alphabets.js'
import { decodeBits } from './decodeBits.js'

/** Decodes to bytes, and those to a string. The error recommends `forBytes` for binary data. */
export const decodeUtf8Bits = (
  name: string,
  alphabet: Alphabet,
  text: TextLike,
  forBytes: string,
): string =>
  stringOfUtf8(name, decodeBits(name, alphabet, text), offset => {
    throw malformed(
      name,
      'invalid utf-8',
      offset,
      ` of the decoded bytes; for binary data use ${forBytes}`,
    )
  })
