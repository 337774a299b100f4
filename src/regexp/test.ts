import { checkCurried } from '../core/check/curried.js'
import type { TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { rewound, toRegExp } from './internal/private.js'
import { hookOf } from './internal/protocol.js'
import type { Matcher } from './types.js'

/**
 * Whether the pattern matches. The answer is the same on every call, whatever the RegExp's flags
 * and `lastIndex`. Text is taken as the source of a RegExp.
 *
 * @example
 * ['a', 'a', 'b'].map(test(/a/g)) // => [true, true, false]
 */
export const test: (
  pattern: RegExp | TextLike | Matcher<unknown>,
) => (text: TextLike) => boolean = (pattern, ...rest: unknown[]) => {
  checkCurried('test', rest)
  const hook = hookOf('test', pattern, Symbol.match)
  if (hook) return text => Boolean(hook(checkedString('test', text)))
  const regexp = toRegExp('test', pattern)
  return text => rewound(regexp).test(checkedString('test', text))
}
