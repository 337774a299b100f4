import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { Like, TextLike } from '../core/types.js'
import { surround } from '../core/write/surround.js'
import { graphemePaddingFor } from './internal/graphemePadding.js'

/**
 * Pads the start of the text until it has `count` graphemes. The filler is repeated as needed, and
 * is cut only between graphemes. O(n).
 *
 * @example
 * padStartGraphemes(3, '·')('👋🏽') // => '··👋🏽'
 */
export const padStartGraphemes = function (count: number, filler: TextLike = ' ') {
  checkFirstCall('padStartGraphemes', arguments, DataAt.Second)
  const padding = graphemePaddingFor('padStartGraphemes', count, filler)
  return <T extends TextLike>(text: T): Like<T> =>
    surround('padStartGraphemes', padding(text), text, '')
}
