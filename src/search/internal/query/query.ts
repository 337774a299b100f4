import { pointAt } from '../../../core/read/read.js'
import type { TextLike } from '../../../core/types.js'
import { checkedString } from '../../../core/write/convert.js'
import { Role, searchRoleOf } from '../../tables/searchRoles.js'
import type { QueryOptions } from '../../types.js'
import { patternFinder, type RangeFinder } from '../finder/finder.js'
import { withFinalCarried } from '../finder/keyboard.js'
import { endOfGrapheme, keyOfNeedle } from '../finder/keys.js'
import { checkQueryOptions } from './queryKeys.js'
import { queryMatcher } from './queryMatcher.js'

/** A separator is a whole grapheme, since no match could begin with a mark that sits on a space. */
const wordsOf = (query: string): string[] => {
  const words = ['']
  for (let start = 0, end; start < query.length; start = end) {
    end = endOfGrapheme(query, start, query.length)
    const role = searchRoleOf(pointAt(query, start))
    if (role === Role.Space || role === Role.Dash) words.push('')
    else words[words.length - 1] += query.slice(start, end)
  }
  return words
}

const distinct = (keys: string[]): string[] => Array.from(new Set(keys))

/** What a word may stand for. An umlaut that was typed finds both u and ue. */
const readingsOf = (key: string): string[] => {
  const plain = key.replace(/E/g, '')
  return distinct([plain, key.replace(/E/g, 'e'), withFinalCarried(plain)])
}

/** The words of a query. Long words come first, since they rule out the most texts. */
export interface Query {
  /** For each word, the keys that it may stand for. */
  readonly readings: string[][]
  /** For each word, a finder for each of those. */
  readonly finders: RangeFinder[][]
}

export const parseQuery = (name: string, query: TextLike, options: QueryOptions): Query => {
  const words = wordsOf(checkedString(name, query))
  const settings = checkQueryOptions(name, options)
  const readings = distinct(words.map(word => keyOfNeedle(name, settings, word)))
    .filter(key => key !== '')
    .sort((a, b) => b.length - a.length)
    .map(readingsOf)
  const finderOf = (pattern: string): RangeFinder =>
    patternFinder(name, pattern, settings, queryMatcher(pattern, settings))
  return { readings, finders: readings.map(patterns => patterns.map(finderOf)) }
}
