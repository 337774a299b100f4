import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { resultFor } from '../core/read/order.js'
import { cut } from '../core/read/read.js'
import type { Like, TextLike } from '../core/types.js'
import { asString, checkedString } from '../core/write/convert.js'
import { finishEdits, splice, startEdits } from '../core/write/edits.js'
import { rangeFinder } from './internal/finder/finder.js'
import { checkFindOptions } from './internal/finder/options.js'
import { noGaps } from './internal/finder/wholeWord.js'
import type { FindOptions } from './types.js'

const NAME = 'replaceFound'

/** Hits are found this many at a time, so that memory stays small and a replacer may search too. */
const BATCH = 1024

/**
 * Replaces every match that `findAll` finds. The replacement is literal text, in which `$` is not
 * special, or a function. The function gets the matched text as a string, and returns what to put
 * in its place. The time is linear, even in the worst case.
 *
 * @param needle The text to look for.
 * @example
 * replaceFound('ss', found => `[${found}]`, { loose: true })('Maße') // => 'Ma[ß]e'
 */
export const replaceFound = function (
  needle: TextLike,
  replacement: TextLike | ((found: string) => TextLike),
  options: FindOptions = {},
) {
  checkFirstCall(NAME, arguments, DataAt.Both)
  const rangesIn = rangeFinder(NAME, needle, checkFindOptions(NAME, options))
  const by = typeof replacement === 'function' ? replacement : checkedString(NAME, replacement)
  return <T extends TextLike>(text: T): Like<T> => {
    const edits = startEdits(NAME, text)
    const gaps = noGaps()
    let hits
    do {
      hits = rangesIn(text, edits.read, BATCH, gaps)
      for (const { start, end } of hits)
        splice(
          edits,
          start,
          end,
          typeof by === 'string' ? by : checkedString(NAME, by(asString(cut(text, start, end)))),
        )
    } while (hits.length === BATCH)
    return resultFor(text, finishEdits(edits))
  }
}
