import { checkInteger } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { copyWithFlag, rewound } from './internal/private.js'

/**
 * Returns the match that starts exactly at `index`, or `null` if there is none. Use it to build a
 * tokenizer.
 *
 * @example
 * matchAt(/a+/, 1)('_aa')?.[0] // => 'aa'
 * matchAt(/a+/, 0)('_aa') // => null
 */
export const matchAt = function (regexp: RegExp, index: number) {
  checkFirstCall('matchAt', arguments, DataAt.First)
  const copy = copyWithFlag('matchAt', regexp, 'y')
  const start = checkInteger('matchAt', index)
  return (text: TextLike): RegExpExecArray | null => {
    const found = rewound(copy, start).exec(checkedString('matchAt', text))
    return found && found.index === start ? found : null
  }
}
