import type { TextLike, TextRange } from '../../../core/types.js'
import { checkedString } from '../../../core/write/convert.js'
import { endOfGrapheme, keyerFor, keyOf, keyOfNeedle } from './keys.js'
import { plainMatcher } from './matcher.js'
import type { Settings } from './options.js'
import { GO_ON, scannerOf } from './scanner.js'
import { sieveFor } from './sieve.js'
import { beginsWord, endsWord, type Gaps, noGaps, skipTransparent } from './wholeWord.js'

/**
 * Finds up to `most` matches from a grapheme boundary on. The text has been checked. Calls that go
 * on through one text share their `gaps`.
 */
export type RangeFinder = (text: TextLike, from: number, most: number, gaps?: Gaps) => TextRange[]

/** The end of the run of whitespace that goes on at `end`. */
const endOfSpace = (name: string, settings: Settings, text: TextLike, end: number): number => {
  for (let start = end, next; start < text.length; start = next) {
    next = endOfGrapheme(text, start, text.length)
    const key = keyOf(name, keyerFor(settings), text, start, next)
    if (key === ' ') end = next
    else if (key !== '') break
  }
  return end
}

export const rangeFinder = (name: string, needle: TextLike, settings: Settings): RangeFinder => {
  const { loose, partial, wholeWord } = settings
  const pattern = keyOfNeedle(name, settings, checkedString(name, needle))
  // A needle of nothing but marks and invisible characters is no word.
  if ((wholeWord ? skipTransparent(pattern, 0) : 0) === pattern.length) return () => []
  const endsInSpace = loose && pattern[pattern.length - 1] === ' '
  const matcher = plainMatcher(pattern, partial)
  const sieve = sieveFor(settings, matcher.head)
  const scan = scannerOf(name, settings, matcher)

  const search: RangeFinder = (text, from, most, gaps = noGaps()) => {
    const ranges: TextRange[] = []
    scan(text, from, (start, end) => {
      if (endsInSpace) end = endOfSpace(name, settings, text, end)
      if (wholeWord && !(beginsWord(text, start, end, gaps) && endsWord(text, start, end, gaps)))
        return GO_ON
      return ranges.push({ start, end }) < most ? end : text.length
    })
    return ranges
  }

  // Apart from the search, so that V8 inlines it. Most names in a list get no further.
  return (text, from, most, gaps) => (sieve(text) ? search(text, from, most, gaps) : [])
}
