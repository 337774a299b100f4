import { wrongType } from '../core/check/checks.js'
import { checkIterable } from '../core/check/iterables.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { isUnits } from '../units/isUnits.js'
import {
  checkDistanceOptions,
  distanceTo,
  measured,
  patternOf,
} from './internal/distance/distance.js'
import type { DistanceOptions } from './types.js'

const NAME = 'closest'

/**
 * Finds the candidate that is nearest to the text by `editDistance`, as for "did you mean". If
 * several are equally near, it returns the first of them. It returns `undefined` if no candidate is
 * within `max`.
 *
 * @example
 * closest(['commit', 'checkout'], { max: 2 })('comit') // => 'commit'
 * closest(['commit', 'checkout'], { max: 2 })('push') // => undefined
 * closest(['add', 'test'], { ignoreCase: true })('TEST') // => 'test'
 */
export const closest = function <Candidate extends TextLike>(
  candidates: Iterable<Candidate>,
  options?: DistanceOptions,
) {
  checkFirstCall(NAME, arguments, DataAt.First)
  if (isUnits(candidates)) throw wrongType(NAME, 'an iterable of texts', candidates)
  const given = Array.from(checkIterable(NAME, candidates))
  const { max, transpose, ignoreCase } = checkDistanceOptions(NAME, options)
  const strings = given.map(candidate => checkedString(NAME, measured(NAME, candidate, ignoreCase)))
  return (text: TextLike): Candidate | undefined => {
    const pattern = patternOf(NAME, text, ignoreCase)
    let best: Candidate | undefined
    for (let place = 0, limit = max; place < strings.length && limit >= 0; place++) {
      const distance = distanceTo(NAME, pattern, strings[place], limit, transpose)
      if (distance > limit) continue
      best = given[place]
      limit = distance - 1
    }
    return best
  }
}
