import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { Like, TextLike } from '../core/types.js'
import { surround } from '../core/write/surround.js'
import { graphemePaddingFor } from './internal/graphemePadding.js'

/**
 * Pads the end of the text until it has `count` graphemes. The filler is repeated as needed, and is
 * cut only between graphemes. O(n).
 *
 * @example
 * padEndGraphemes(3, '·')('👋🏽') // => '👋🏽··'
 */
export const padEndGraphemes = function (count: number, filler: TextLike = ' ') {
  checkFirstCall('padEndGraphemes', arguments, DataAt.Second)
  const padding = graphemePaddingFor('padEndGraphemes', count, filler)
  return <T extends TextLike>(text: T): Like<T> =>
    surround('padEndGraphemes', '', text, padding(text))
}
