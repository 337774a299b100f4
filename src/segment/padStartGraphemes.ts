import type { Like, TextLike } from '../core/types.js'
import { surround } from '../core/write/surround.js'
import { graphemePaddingFor } from './internal/graphemePadding.js'

/**
 * Adds as many of the filler's graphemes at the start as the text lacks of `count`. O(n).
 *
 * @example
 * padStartGraphemes(3, '·')('👋🏽') // => '··👋🏽'
 */
export const padStartGraphemes = (count: number, filler: TextLike = ' ') => {
  const padding = graphemePaddingFor('padStartGraphemes', count, filler)
  return <T extends TextLike>(text: T): Like<T> =>
    surround('padStartGraphemes', padding(text), text, '')
}
