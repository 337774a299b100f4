import { outOfRange } from '../../core/check/checks.js'
import { checkFirstCall, DataAt } from '../../core/check/misuse.js'
import type { TextLike } from '../../core/types.js'
import { checkedString } from '../../core/write/convert.js'
import { surround } from '../../core/write/surround.js'
import { BASE64 } from '../base/internal/alphabets.js'
import { encodeBits } from '../base/internal/encodeBits.js'
import type { BytesLike } from '../types.js'
import { canonicalMediaType } from './internal/mediaType.js'

const NAME = 'toDataUrl'

/**
 * Makes a Base64 `data:` URL from bytes or text. Text is first encoded as UTF-8. If the text is not
 * all ASCII, add `;charset=utf-8` to the media type. O(n).
 *
 * @example
 * toDataUrl('text/plain;charset=utf-8')('é') // => 'data:text/plain;charset=utf-8;base64,w6k='
 */
export const toDataUrl = function (mediaType: TextLike) {
  checkFirstCall(NAME, arguments, DataAt.First, 'data')
  const type = checkedString(NAME, mediaType)
  // A comma would begin the data, and a number sign the fragment.
  if (/[^ -~]|[,#]/.test(type) || (type !== '' && !canonicalMediaType(type))) {
    throw outOfRange(NAME, 'a media type in ASCII, without "," or "#"', type)
  }
  return (bytesOrText: BytesLike | TextLike): string =>
    surround(NAME, `data:${type};base64,`, encodeBits(NAME, BASE64, bytesOrText, true), '')
}
