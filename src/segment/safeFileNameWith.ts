import { checkWithin } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { checkOptions } from '../core/check/options.js'
import type { Like, TextLike } from '../core/types.js'
import { fileNameOf, Longest } from './internal/fileName.js'
import type { SafeFileNameOptions } from './types.js'

const NAME = 'safeFileNameWith'

/** Room for the longest name of a Windows device, CONOUT$, and its `_`. */
const LOWEST_LIMIT = 8

/**
 * Sanitizes a file name as `safeFileName` does, but cuts it to `maxBytes` bytes of UTF-8. Use it to
 * leave room for a prefix or suffix that makes the name unique. A `maxBytes` that is not a whole
 * number from 8 to 255 throws a `RangeError`. O(n).
 *
 * The extension is kept only if it leaves at least one byte for the rest of the name.
 *
 * @example
 * safeFileNameWith({ maxBytes: 10 })('ééééééé.png') // => 'ééé.png'
 * safeFileNameWith({ maxBytes: 12 })('holiday photos.tar.gz') // => 'holid.tar.gz'
 */
export const safeFileNameWith = function (options: SafeFileNameOptions = {}) {
  checkFirstCall(NAME, arguments, DataAt.None)
  const { maxBytes = Longest.Name } = checkOptions(NAME, options, { maxBytes: 'number' })
  checkWithin(NAME, 'a maxBytes', maxBytes, LOWEST_LIMIT, Longest.Name)
  return <T extends TextLike>(text: T): Like<T> => fileNameOf(NAME, text, maxBytes)
}
