import type { Like, TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { constantly, replaceNeedle } from './internal/replaceNeedle.js'

/**
 * Replaces every occurrence of the needle. A `$` in the replacement means nothing, so this is the
 * one to use with text from users. Linear in the worst case.
 *
 * @example
 * replaceLiteral('{price}', '$$5')('only {price}') // => 'only $$5'
 */
export const replaceLiteral = (
  needle: TextLike,
  replacement: TextLike,
): (<T extends TextLike>(text: T) => Like<T>) =>
  replaceNeedle(
    'replaceLiteral',
    checkedString('replaceLiteral', needle),
    constantly(checkedString('replaceLiteral', replacement)),
    true,
  )
