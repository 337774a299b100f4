import type { Like, TextLike } from '../core/types.js'
import { keyOfText } from './internal/keys.js'
import { checkFindOptions } from './internal/options.js'
import type { FindOptions } from './types.js'

/**
 * What `find` compares by under these options: a key for a `Map` or an index, not text to show.
 * Keys may change with the version of Unicode or of this library, so be ready to make them anew. O(n).
 *
 * @example
 * searchKey({ loose: true })('L’ŒUF  Dur') // => "l'oeuf dur"
 */
export const searchKey = (options: FindOptions = {}) => {
  const settings = checkFindOptions('searchKey', options)
  return <T extends TextLike>(text: T): Like<T> => keyOfText('searchKey', settings, text)
}
