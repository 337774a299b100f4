import { checkInteger } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import { copyWithFlag, rewound } from './internal/private.js'

/**
 * Returns the first match at or after the index `from`, or `null` if there is none. A sticky RegExp
 * matches only at `from`. The RegExp's `lastIndex` is neither read nor changed.
 *
 * @example
 * exec(/\d+/, 2)('1, 22')?.index // => 3
 */
export const exec = function (regexp: RegExp, from = 0) {
  checkFirstCall('exec', arguments, DataAt.First)
  const copy = copyWithFlag('exec', regexp, 'g')
  const start = Math.max(checkInteger('exec', from), 0)
  return (text: TextLike): RegExpExecArray | null => {
    const string = checkedString('exec', text)
    const found = rewound(copy, start).exec(string)
    if (!found || found.index >= start) return found
    // Under the u flag, an engine may step back from the middle of a surrogate pair.
    return copy.sticky ? null : rewound(copy, start + 1).exec(string)
  }
}
