import { pointAt, widthOf } from '../../../core/read/read.js'
import type { TextLike } from '../../../core/types.js'
import { checkedString } from '../../../core/write/convert.js'
import { isPunctuation } from '../../tables/punctuation.js'
import { Role, searchRoleOf } from '../../tables/searchRoles.js'
import type { QueryOptions } from '../../types.js'
import { endOfGrapheme, keyOfNeedle } from '../finder/keys.js'
import type { Word } from './hits.js'
import { type Context, isInCapitals } from './letters.js'
import { BETWEEN_WORDS } from './phrase.js'
import { querySettings } from './queryKeys.js'
import { LONGEST } from './queryMatcher.js'
import { fuzzyWord, plainWord } from './word.js'

/** The types of the options that every query function takes. */
export const QUERY_OPTIONS = { locale: 'string', fuzzy: 'boolean' } as const

/** Commas and semicolons: ASCII, Arabic, ideographic and wide. */
const COMMAS = ',;\u060C\u061B\u3001\uFF0C\uFF1B'

/** Straight and curly double quotes. Languages differ on which of them opens. */
const QUOTES = '"\u201C\u201D\u201E\u201F'

/**
 * The words of a query, each as its graphemes. Before those stand the marks that sit on the word's
 * separator. No match could begin with them, so they count only inside a phrase.
 */
const splitWords = (query: string): string[][] => {
  const words: string[][] = [['']]
  for (let start = 0, end; start < query.length; start = end) {
    end = endOfGrapheme(query, start, query.length)
    const first = pointAt(query, start)
    const role = searchRoleOf(first)
    if (role === Role.Space || role === Role.Dash)
      words.push([query.slice(start + widthOf(first), end)])
    else words[words.length - 1].push(query.slice(start, end))
  }
  return words
}

const isOneOf = (chars: string, grapheme = ''): boolean =>
  grapheme.length === 1 && chars.indexOf(grapheme) >= 0

const dropLastCommas = (word: string[]): void => {
  while (isOneOf(COMMAS, word[word.length - 1])) word.pop()
}

const isPunctuationMark = (grapheme: string): boolean => {
  const first = pointAt(grapheme, 0)
  return grapheme.length === widthOf(first) && isPunctuation(first) > 0
}

/** The place of the quote that ends a word, or that only punctuation follows. Otherwise -1. */
const closingQuoteIn = (word: readonly string[]): number => {
  for (let place = word.length - 1; word[place] && isPunctuationMark(word[place]); place--)
    if (isOneOf(QUOTES, word[place])) return place
  return -1
}

/** A word of the query, which is one piece, or a phrase, which has a piece for each word. */
interface Term {
  readonly pieces: string[]
  readonly isPhrase: boolean
}

const termsOf = (query: string): Term[] => {
  const terms: Term[] = []
  let isOpen = false
  for (const [marks, ...word] of splitWords(query)) {
    if (isOpen) word.unshift(marks)
    else {
      isOpen = isOneOf(QUOTES, word[0])
      terms.push({ pieces: [], isPhrase: isOpen })
      if (isOpen) word.shift()
    }
    const closingQuote = isOpen ? closingQuoteIn(word) : -1
    if (closingQuote >= 0) {
      word.length = closingQuote
      isOpen = false
    }
    dropLastCommas(word)
    terms[terms.length - 1].pieces.push(word.join(''))
  }
  return terms
}

export interface Query extends Context {
  readonly text: string
  /** The distinct words and phrases. Long ones come first, since they rule out the most texts. */
  readonly words: Word[]
  /** How each of `words` was typed. */
  readonly typed: string[]
  /** For each word in the order of the query, its place in `words`. */
  readonly order: number[]
}

export const parseQuery = (
  name: string,
  query: TextLike,
  { locale, fuzzy }: QueryOptions,
): Query => {
  const text = checkedString(name, query)
  const settings = querySettings(name, locale)
  const terms = termsOf(text)
    .map(({ pieces, isPhrase }) => {
      let keys = pieces.map(piece => keyOfNeedle(name, settings, piece))
      // A long pattern skips no comma if it has one, and a phrase has lost those that end its words.
      if (isPhrase && keys.join('').length > LONGEST)
        keys = keys.map(key => key.replace(RegExp(`[${COMMAS}]`, 'g'), ''))
      const key = keys.filter(Boolean).join(BETWEEN_WORDS)
      return { typed: pieces.join(' '), isPhrase, key, id: [isPhrase, key].join() }
    })
    .filter(({ key }) => key !== '')
  const context = { name, settings }
  const words: Word[] = []
  const typedWords: string[] = []
  const places = new Map<string, number>()
  const longestFirst = [...terms].sort((a, b) => b.key.length - a.key.length)
  for (const { typed, isPhrase, key, id } of longestFirst) {
    if (places.has(id)) continue
    places.set(id, words.length)
    typedWords.push(typed)
    words.push(
      fuzzy && !isPhrase
        ? fuzzyWord(context, key, isInCapitals(context, typed))
        : plainWord(context, key),
    )
  }
  const order = terms.map(({ id }) => places.get(id) as number)
  return { name, settings, text, words, typed: typedWords, order }
}
