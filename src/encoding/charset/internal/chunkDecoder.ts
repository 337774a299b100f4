import { checkOptions } from '../../../core/check/options.js'
import type { Transducer } from '../../../core/read/chunks.js'
import type { BytesLike, DecodeOptions, DecodeTextOptions, Encoding } from '../../types.js'
import { checkBytes } from './bytes.js'
import { checkCharset } from './charset.js'
import { detectingDecoder } from './detect/detectingDecoder.js'
import { streamFallback } from './detect/fallback.js'

const NAME = 'decodeChunks'

/** Checks the arguments of `decodeChunks`. The result starts one pass over a stream. */
export const chunkDecoder = (
  encoding: Encoding | undefined,
  options: DecodeOptions & DecodeTextOptions,
) => {
  const charset = encoding === undefined ? undefined : checkCharset(NAME, encoding)
  const { fatal, keepBom, fallback } = checkOptions(NAME, options, {
    fatal: 'boolean',
    keepBom: 'boolean',
    fallback: 'string',
  })
  const legacy = fallback === undefined ? undefined : checkCharset(NAME, fallback)
  if (charset && legacy)
    throw new TypeError(
      `${NAME}: expected an encoding or a fallback, not both; write ${NAME}(undefined, { fallback })`,
    )
  const checked = { fatal, keepBom, charset: legacy, fallbackTo: streamFallback }
  return (): Transducer<BytesLike, string> => {
    const decode = charset ? charset.start(checked) : detectingDecoder(NAME, checked)
    return {
      push: chunk => decode(checkBytes(NAME, chunk), false),
      end: () => decode(new Uint8Array(0), true),
    }
  }
}
