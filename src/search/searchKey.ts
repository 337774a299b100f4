import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { resultFor } from '../core/read/order.js'
import type { Like, TextLike } from '../core/types.js'
import { writeKey } from './internal/finder/keyWriter.js'
import { checkFindOptions } from './internal/finder/options.js'
import type { FindOptions } from './types.js'

/**
 * Returns the key that `find` compares texts by, under these options. Two texts have the same key
 * if they differ only in what the options ignore. Use the key in a `Map` or a database index; it is
 * not text to show. O(n).
 *
 * A stored key still matches in later releases. Another version of Unicode may give another key for
 * the characters that it adds.
 *
 * @example
 * searchKey({ loose: true })('L’ŒUF  Dur') // => "l'oeuf dur"
 */
export const searchKey = function (options: FindOptions = {}) {
  checkFirstCall('searchKey', arguments, DataAt.None)
  const settings = checkFindOptions('searchKey', options)
  return <T extends TextLike>(text: T): Like<T> => resultFor(text, writeKey(settings, text))
}
