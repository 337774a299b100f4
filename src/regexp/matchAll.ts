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
 * `String#matchAll`: each match with its captures, lazily, from the start of the text. A RegExp
 * must have the `g` flag. Text is taken as the source of one.
 *
 * @example
 * Array.from(matchAll(/(\w)=(\d)/g)('a=1 b=2'), found => found[2]) // => ['1', '2']
 * matchAll(/a/) // throws TypeError
 */
export const matchAll = <Pattern extends RegExp | TextLike | AllMatcher<unknown>>(
  pattern: Pattern,
): ((text: TextLike) => Matches<Pattern>) => {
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
