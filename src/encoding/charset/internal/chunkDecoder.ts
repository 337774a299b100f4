import { checkOptions } from '../../../core/check/options.js'
import type { Transducer } from '../../../core/read/chunks.js'
import type { BytesLike, DecodeOptions, DecodeTextOptions, Encoding } from '../../types.js'
import { checkBytes } from './bytes.js'
import { decoderFor } from './decoder.js'
import { detectingDecoder } from './detect.js'
import { streamFallback } from './fallback.js'
import { checkEncoding } from './labels.js'

const NAME = 'decodeChunks'

/** Checks the arguments of `decodeChunks`. The result starts one pass over a stream. */
export const chunkDecoder = (
  encoding: Encoding | undefined,
  options: DecodeOptions & DecodeTextOptions,
) => {
  const label = encoding === undefined ? undefined : checkEncoding(NAME, encoding)
  const { fatal, keepBom, fallback } = checkOptions(NAME, options, {
    fatal: 'boolean',
    keepBom: 'boolean',
    fallback: 'string',
  })
  const legacy = fallback === undefined ? undefined : checkEncoding(NAME, fallback)
  if (label && legacy)
    throw new TypeError(
      `${NAME}: expected an encoding or a fallback, not both; write ${NAME}(undefined, { fallback })`,
    )
  const checked = {
    fatal,
    keepBom,
    fallback: legacy && streamFallback(NAME, legacy, fatal !== false),
  }
  return (): Transducer<BytesLike, string> => {
    const decode = label ? decoderFor(NAME, label, checked) : detectingDecoder(NAME, checked)
    return {
      push: chunk => decode(checkBytes(NAME, chunk), false),
      end: () => decode(new Uint8Array(0), true),
    }
  }
}
