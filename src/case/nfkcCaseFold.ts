import { resultFor } from '../core/read/order.js'
import type { Like, TextLike } from '../core/types.js'
import { stringOfPoint } from '../core/write/convert.js'
import { escapePoints } from '../core/write/escape.js'
import { toForm } from '../normalize/internal/engine.js'
import { NFKC } from '../normalize/internal/forms/nfkc.js'
import { valueAt } from '../trie/valueAt.js'
import { FOLD } from './internal/fold.js'
import { mapCase } from './internal/mapCase.js'
import { defaultIgnorable } from './tables/defaultIgnorable.js'

const NAME = 'nfkcCaseFold'
const MOST_CACHED = 4096

let cache: Map<number, string | undefined> | undefined

/** The NFKC_Casefold property, derived as the standard derives it: by repeating until stable. */
const derive = (char: string): string | undefined => {
  let result = char
  for (let last; result !== last;) {
    last = result
    const folded = mapCase(NAME, FOLD, toForm(NAME, NFKC, result))
    result = toForm(
      NAME,
      NFKC,
      escapePoints(NAME, folded, part => (valueAt(defaultIgnorable, part) ? '' : undefined)),
    )
  }
  return result === char ? undefined : result
}

const mappingOf = (codePoint: number): string | undefined => {
  if (!cache || cache.size > MOST_CACHED) cache = new Map()
  if (!cache.has(codePoint)) cache.set(codePoint, derive(stringOfPoint(codePoint)))
  return cache.get(codePoint)
}

/**
 * Unicode's toNFKC_Casefold: a key for user names and the like that ignores case, width, ligatures
 * and invisible characters. O(n).
 *
 * @example
 * nfkcCaseFold('Ａd\u200Bmin™') // => 'admintm'
 */
export const nfkcCaseFold = <T extends TextLike>(text: T): Like<T> =>
  resultFor(text, toForm(NAME, NFKC, escapePoints(NAME, text, mappingOf)))
