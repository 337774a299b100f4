import type { Like, TextLike } from '../core/types.js'
import { surround } from '../core/write/surround.js'
import { graphemePaddingFor } from './internal/graphemePadding.js'

/**
 * Adds as many of the filler's graphemes at the end as the text lacks of `count`. O(n).
 *
 * @example
 * padEndGraphemes(3, '·')('👋🏽') // => '👋🏽··'
 */
export const padEndGraphemes = (count: number, filler: TextLike = ' ') => {
  const padding = graphemePaddingFor('padEndGraphemes', count, filler)
  return <T extends TextLike>(text: T): Like<T> =>
    surround('padEndGraphemes', '', text, padding(text))
}
