import type { TextLike } from '../core/types.js'
import { rangeFinder } from './internal/finder.js'
import type { FindOptions, TextRange } from './types.js'

/**
 * Searches as a reader means it, and gives ranges in the original text that do not overlap.
 * Canonical equivalents always match, and the options ignore more. A match begins and ends on
 * grapheme boundaries, where CR LF counts as two. An empty needle finds nothing. The needle is
 * prepared once, and the time is linear in the worst case.
 *
 * @example
 * const search = findAll('uber', { ignoreCase: true, ignoreAccents: true })
 * search('U\u0308ber über') // => [{ start: 0, end: 5 }, { start: 6, end: 10 }]
 */
export const findAll = (
  needle: TextLike,
  options: FindOptions = {},
): ((text: TextLike) => TextRange[]) => rangeFinder('findAll', needle, options, Infinity)
