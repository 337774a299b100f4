import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { matchesOf } from './internal/matches.js'
import { toRegExp } from './internal/private.js'
import { checkGlobal, hookOf } from './internal/protocol.js'
import type { AllMatcher } from './types.js'

type Matches<Pattern> = Pattern extends RegExp | TextLike
  ? Iterable<RegExpExecArray>
  : Pattern extends AllMatcher<infer Result>
    ? Result
    : never

/**
 * Gives each match with its captures, like `String#matchAll`, and always starts at the beginning of
 * the text. The result is a lazy iterable. A RegExp must have the `g` flag. A pattern that is a
 * string or a view is compiled as a RegExp.
 *
 * @example
 * Array.from(matchAll(/(\w)=(\d)/g)('a=1 b=2'), found => found[2]) // => ['1', '2']
 * matchAll(/a/) // throws TypeError
 */
export const matchAll = function <Pattern extends RegExp | TextLike | AllMatcher<unknown>>(
  pattern: Pattern,
): (text: TextLike) => Matches<Pattern> {
  checkFirstCall('matchAll', arguments, DataAt.First)
  checkGlobal('matchAll', pattern)
  const hook = hookOf<Matches<Pattern>>('matchAll', pattern, Symbol.matchAll)
  if (hook) return text => hook(checkedString('matchAll', text))
  const regexp = toRegExp('matchAll', pattern, 'g')
  return text => {
    const string = checkedString('matchAll', text)
    const iterate = () => regexp[Symbol.matchAll]?.(string) ?? matchesOf(regexp, string)
    return { [Symbol.iterator]: iterate } as Matches<Pattern>
  }
}
