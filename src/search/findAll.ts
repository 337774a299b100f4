import { checkText } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { TextLike, TextRange } from '../core/types.js'
import { rangeFinder } from './internal/finder/finder.js'
import { checkFindOptions } from './internal/finder/options.js'
import type { FindOptions } from './types.js'

/**
 * Finds every match of the needle, and returns their ranges in the original text. The ranges do not
 * overlap. Canonically equivalent text always matches, and the options can ignore case, diacritics
 * and more. The time is linear, even in the worst case.
 *
 * A match covers whole graphemes, and CR LF counts as two. So without `partial`, "se" is not found
 * in "sé", nor "f" in "ﬁ", nor 👩 in 👩‍🚀. An empty needle finds nothing, and neither does a needle
 * of only ignored characters.
 *
 * Searches that ignore the same things share a cache of about 512 KB. At most four caches are kept,
 * so a program that alternates between more combinations of options runs slower.
 *
 * @param needle The text to look for.
 * @example
 * const search = findAll('uber', { ignoreCase: true, ignoreAccents: true })
 * search('U\u0308ber über') // => [{ start: 0, end: 5 }, { start: 6, end: 10 }]
 * findAll("it's", { loose: true })('It’s') // => [{ start: 0, end: 4 }]
 */
export const findAll = function (
  needle: TextLike,
  options: FindOptions = {},
): (text: TextLike) => TextRange[] {
  checkFirstCall('findAll', arguments, DataAt.First)
  const rangesIn = rangeFinder('findAll', needle, checkFindOptions('findAll', options))
  return text => rangesIn(checkText('findAll', text), 0, Infinity)
}
