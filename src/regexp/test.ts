import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { rewound, toRegExp } from './internal/private.js'
import { hookOf } from './internal/protocol.js'
import type { Matcher } from './types.js'

/**
 * Whether the pattern matches the text. Unlike `RegExp#test`, it gives the same answer on every
 * call, whatever the RegExp's flags and `lastIndex` are. A pattern that is a string or a view is
 * compiled as a RegExp.
 *
 * @example
 * ['a', 'a', 'b'].map(test(/a/g)) // => [true, true, false]
 */
export const test = function (
  pattern: RegExp | TextLike | Matcher<unknown>,
): (text: TextLike) => boolean {
  checkFirstCall('test', arguments, DataAt.First)
  const hook = hookOf('test', pattern, Symbol.match)
  if (hook) return text => Boolean(hook(checkedString('test', text)))
  const regexp = toRegExp('test', pattern)
  return text => rewound(regexp).test(checkedString('test', text))
}
