import { checkText } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { TextLike, TextRange } from '../core/types.js'
import { rangeFinder } from './internal/finder/finder.js'
import { checkFindOptions } from './internal/finder/options.js'
import type { FindOptions } from './types.js'

/**
 * Returns the range of the first match that `findAll` would find, or `undefined`. It does not
 * search the rest of the text.
 *
 * @param needle The text to look for.
 * @example
 * find('kod', { ignoreCase: true })('İİ Kod') // => { start: 3, end: 6 }
 * find('se')('se\u0301') // => undefined
 */
export const find = function (needle: TextLike, options: FindOptions = {}) {
  checkFirstCall('find', arguments, DataAt.First)
  const rangesIn = rangeFinder('find', needle, checkFindOptions('find', options))
  return (text: TextLike): TextRange | undefined => rangesIn(checkText('find', text), 0, 1)[0]
}
