import { pointAt, widthOf } from '../../core/read/read.js'
import { rewound } from './private.js'

/** The matches of a private RegExp with the `g` flag, which others may use between two of them. */
export function* matchesOf(regexp: RegExp, string: string): IterableIterator<RegExpExecArray> {
  const byCodePoint = regexp.unicode || Reflect.get(regexp, 'unicodeSets')
  for (let from = 0, found; (found = rewound(regexp, from).exec(string));) {
    from = regexp.lastIndex
    if (found[0] === '')
      from += byCodePoint && from < string.length ? widthOf(pointAt(string, from)) : 1
    yield found
  }
}
