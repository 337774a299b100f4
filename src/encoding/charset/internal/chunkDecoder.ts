import type { Transducer } from '../../../core/read/chunks.js'
import type { BytesLike, DecodeOptions, Encoding } from '../../types.js'
import { checkBytes } from './bytes.js'
import { checkDecodeOptions, decoderFor } from './decoder.js'
import { detectingDecoder } from './detect.js'
import { checkEncoding } from './labels.js'

const NAME = 'decodeChunks'

/** Checks the arguments of `decodeChunks`. The result starts one pass over a stream. */
export const chunkDecoder = (encoding: Encoding | undefined, options: DecodeOptions) => {
  const label = encoding === undefined ? undefined : checkEncoding(NAME, encoding)
  const checked = checkDecodeOptions(NAME, options)
  return (): Transducer<BytesLike, string> => {
    const decode = label ? decoderFor(NAME, label, checked) : detectingDecoder(NAME, checked)
    return {
      push: chunk => decode(checkBytes(NAME, chunk), false),
      end: () => decode(new Uint8Array(0), true),
    }
  }
}
