import { isText } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { isSame } from '../core/read/order.js'
import { like } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'
import { finishEdits, splice, startEdits } from '../core/write/edits.js'
import { needleStarts } from './internal/needleStarts.js'
import { longestAt, needleTrie } from './internal/needleTrie.js'
import { checkPairs } from './internal/pairs.js'

const NAME = 'replaceEach'

/**
 * Replaces several needles in one pass from the left. Give it an object whose keys are the needles,
 * or an iterable of `[needle, replacement]` pairs such as a `Map`.
 *
 * At each place the longest needle wins, and a replacement is not searched again. A `$` in a
 * replacement has no special meaning. Only an object's own keys count, and of two equal needles the
 * later one. An empty needle throws a `RangeError`.
 *
 * The first call prepares the needles, so keep its result. However many needles there are, the time
 * is at worst the length of the text times the length of the longest needle.
 *
 * @example
 * replaceEach({ cat: 'dog', dog: 'cat' })('cat and dog') // => 'dog and cat'
 * replaceEach([['<', '‹'], ['<=', '≤']])('a < b <= c') // => 'a ‹ b ≤ c'
 */
export const replaceEach = function (
  pairs: Readonly<Record<string, TextLike>> | Iterable<readonly [TextLike, TextLike]>,
) {
  checkFirstCall(NAME, arguments, isText(pairs) ? DataAt.None : DataAt.First)
  const { needles, replacements } = checkPairs(NAME, pairs)
  const trie = needleTrie(needles)
  const nextStart = needleStarts(needles)
  return <T extends TextLike>(text: T): Like<T> => {
    const edits = startEdits(NAME, text)
    for (let start = nextStart(text, 0), end; start >= 0; start = nextStart(text, end)) {
      const place = longestAt(trie, text, start)
      end = start + (place < 0 ? 1 : needles[place].length)
      if (place >= 0) splice(edits, start, end, replacements[place])
    }
    const result = finishEdits(edits)
    // Replacements may add up to no change.
    return typeof text !== 'string' && isSame(text, result) ? like(text) : result
  }
}
