// ECMA-262's Encode and Decode. Each takes the engine's own function as a fast path for strings.
import { withOffset } from '../../../core/read/malformed.js'
import { isSurrogate, like } from '../../../core/read/read.js'
import type { Like, TextLike } from '../../../core/types.js'
import { finishEdits, splice, startEdits } from '../../../core/write/edits.js'
import { escapePoints, nextUnit } from '../../../core/write/escape.js'
import { mapBlocks } from '../../../core/write/mapBlocks.js'
import { sequenceSize, stringOfUtf8 } from '../../charset/internal/utf8Decode.js'
import { escapedByte, escapedRun, isOneOf, isUnreserved, percentEscapes } from './percent.js'

/** Characters that delimit the parts of a URI. */
export const RESERVED = ';/?:@&=+$,#'

const uriError = (name: string, cause: string, offset: number): URIError =>
  withOffset(new URIError(`${name}: ${cause} at offset ${offset}`), offset)

/** The native's result, or `undefined` if it refuses the text: its error has no name or offset. */
const tryNative = (native: (text: string) => string, text: TextLike): string | undefined => {
  try {
    return typeof text === 'string' ? native(text) : undefined
  } catch (error) {
    if (error instanceof URIError) return undefined
    throw error
  }
}

export const encodeUri = <T extends TextLike>(
  name: string,
  native: (text: string) => string,
  kept: string,
  text: T,
): Like<T> => {
  const marks = `-_.!~*'()${kept}`
  return like(
    tryNative(string => mapBlocks(name, string, native), text) ??
      escapePoints(name, text, (codePoint, index) => {
        if (isSurrogate(codePoint)) throw uriError(name, 'a lone surrogate', index)
        return isUnreserved(marks, codePoint) ? undefined : percentEscapes(codePoint)
      }),
  )
}

export const decodeUri = <T extends TextLike>(
  name: string,
  native: (text: string) => string,
  kept: string,
  text: T,
): Like<T> => {
  const decoded = tryNative(native, text)
  if (decoded !== undefined) return like(decoded)
  const edits = startEdits(name, text)
  let index = 0
  const refuse = (): never => {
    throw uriError(name, 'a malformed escape', index)
  }
  while ((index = nextUnit(text, '%', index)) >= 0) {
    const lead = escapedByte(text, index)
    if (lead < 0) refuse()
    const bytes = escapedRun(text, index, sequenceSize(lead))
    const end = index + 3 * bytes.length
    if (!isOneOf(kept, lead)) splice(edits, index, end, stringOfUtf8(name, bytes, refuse))
    index = end
  }
  return finishEdits(edits)
}
