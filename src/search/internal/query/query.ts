import { pointAt } from '../../../core/read/read.js'
import type { TextLike } from '../../../core/types.js'
import { checkedString } from '../../../core/write/convert.js'
import { Role, searchRoleOf } from '../../tables/searchRoles.js'
import { endOfGrapheme, keyOfNeedle } from '../finder/keys.js'
import type { Settings } from '../finder/options.js'
import { querySettings } from './queryKeys.js'
import { type WordFinder, wordFinder } from './word.js'

/** Commas and semicolons: ASCII, Arabic, ideographic and wide. */
const COMMAS = ',;\u060C\u061B\u3001\uFF0C\uFF1B'

const withoutLastCommas = (word: string): string => {
  let end = word.length
  while (end > 0 && COMMAS.indexOf(word[end - 1]) >= 0) end--
  return word.slice(0, end)
}

/** A separator is a whole grapheme, since no match could begin with a mark that sits on a space. */
const wordsOf = (query: string): string[] => {
  const words = ['']
  for (let start = 0, end; start < query.length; start = end) {
    end = endOfGrapheme(query, start, query.length)
    const role = searchRoleOf(pointAt(query, start))
    if (role === Role.Space || role === Role.Dash) words.push('')
    else words[words.length - 1] += query.slice(start, end)
  }
  return words.map(withoutLastCommas)
}

export interface Word extends WordFinder {
  readonly typed: string
}

export interface Query {
  readonly settings: Settings
  /** The distinct words. Long ones come first, since they rule out the most texts. */
  readonly words: Word[]
  /** For each word as it was typed, its place in `words`. */
  readonly order: number[]
}

export const parseQuery = (name: string, query: TextLike, locale: string | undefined): Query => {
  const typedWords = wordsOf(checkedString(name, query))
  const settings = querySettings(name, locale)
  const keyed = typedWords
    .map(typed => ({ typed, key: keyOfNeedle(name, settings, typed) }))
    .filter(({ key }) => key !== '')
  const words: Word[] = []
  const places = new Map<string, number>()
  for (const { typed, key } of [...keyed].sort((a, b) => b.key.length - a.key.length)) {
    if (places.has(key)) continue
    places.set(key, words.length)
    words.push({ typed, ...wordFinder(name, settings, key) })
  }
  return { settings, words, order: keyed.map(({ key }) => places.get(key) as number) }
}
