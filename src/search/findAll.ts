import { checkText } from '../core/check/checks.js'
import type { TextLike, TextRange } from '../core/types.js'
import { rangeFinder } from './internal/finder.js'
import { checkFindOptions } from './internal/options.js'
import type { FindOptions } from './types.js'

/**
 * Searches as a reader means it, and gives ranges in the original text that do not overlap.
 * Canonical equivalents always match, and the options ignore more. A match begins and ends on
 * grapheme boundaries, where CR LF counts as two. A needle whose key is empty finds nothing. It
 * is prepared once, and the time is linear in the worst case.
 *
 * @example
 * const search = findAll('uber', { ignoreCase: true, ignoreAccents: true })
 * search('U\u0308ber über') // => [{ start: 0, end: 5 }, { start: 6, end: 10 }]
 * findAll("it's", { loose: true })('It’s') // => [{ start: 0, end: 4 }]
 */
export const findAll = (
  needle: TextLike,
  options: FindOptions = {},
): ((text: TextLike) => TextRange[]) => {
  const rangesIn = rangeFinder('findAll', needle, checkFindOptions('findAll', options))
  return text => rangesIn(checkText('findAll', text), 0, Infinity)
}
