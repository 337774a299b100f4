import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { rewound, toRegExp } from './internal/private.js'
import { hookOf } from './internal/protocol.js'
import type { Matcher } from './types.js'

/**
 * Returns the first match with its captures, like `String#match`. With the `g` flag, it returns all
 * the matched strings. It returns `null` if nothing matches. A pattern that is a string or a view
 * is compiled as a RegExp.
 *
 * @example
 * match(/\d+/g)('1, 22') // => ['1', '22']
 * match(/(?<year>\d{4})/)('in 2020')?.groups?.year // => '2020'
 */
export const match = function <Result = RegExpMatchArray | null>(
  pattern: RegExp | TextLike | Matcher<Result>,
): (text: TextLike) => Result {
  checkFirstCall('match', arguments, DataAt.First)
  const hook = hookOf<Result>('match', pattern, Symbol.match)
  if (hook) return text => hook(checkedString('match', text))
  const regexp = toRegExp('match', pattern)
  return text => checkedString('match', text).match(rewound(regexp)) as Result
}
