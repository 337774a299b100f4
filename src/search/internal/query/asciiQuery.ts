import { isAsciiString } from '../../../core/read/ascii.js'
import { codeAt } from '../../../core/read/read.js'
import { isPunctuation } from '../../tables/punctuation.js'

const ASCII_SIZE = 0x80
const BITS = 32
/** It is no punctuation, but its key is the apostrophe. */
const BACKTICK = 0x60

/** The ASCII characters that have this key. */
const spellingsOf = (key: string): string => (key === "'" ? "'`" : key + key.toUpperCase())

/** All bits for a character that a query skips, and none for any other. */
let skipMasks: Int32Array | undefined

const createSkipMasks = (): Int32Array =>
  new Int32Array(ASCII_SIZE).map((_, unit) => (isPunctuation(unit) || unit === BACKTICK ? -1 : 0))

/**
 * Prepares the answer of `matchesQuery` for an ASCII string, on which the usual chain of natives is
 * three times as fast as the finders. It follows all words in one pass, with a bit for each of their
 * characters (shift-and). The answer is `undefined` for other text, or if the bits do not suffice.
 */
export const asciiQuery = (words: readonly string[][]): ((text: string) => boolean | undefined) => {
  /** For each character, the places of the query at which it fits. */
  const fits = new Int32Array(ASCII_SIZE)
  let firsts = 0
  let size = 0
  /** For each word, the last places of its readings. */
  const lasts = words.map(readings => {
    let last = 0
    for (const pattern of readings.filter(isAsciiString)) {
      firsts |= 1 << size
      for (const key of pattern.split('')) {
        for (const char of spellingsOf(key).split('')) fits[codeAt(char, 0)] |= 1 << size
        size++
      }
      last |= 1 << (size - 1)
    }
    return last
  })
  if (size > BITS) return () => undefined
  const skips = (skipMasks ??= createSkipMasks())

  return text => {
    let reached = 0
    for (let index = 0, active = 0, { length } = text; index < length; index++) {
      const unit = codeAt(text, index)
      if (unit >= ASCII_SIZE) return undefined
      active = (((active << 1) | firsts) & fits[unit]) | (active & skips[unit])
      reached |= active
    }
    for (const last of lasts) if (!(reached & last)) return false
    return true
  }
}
