import { checkText } from '../core/check/checks.js'
import { pointAt, widthOf } from '../core/read/read.js'
import type { TextLike } from '../core/types.js'
import { valueAt } from '../trie/valueAt.js'
import { Script, scriptSets, wordScripts } from './tables/wordScripts.js'

/** The candidates that are among the scripts of a table value. At first, every script is a candidate. */
const narrow = (candidates: readonly number[] | undefined, value: number): readonly number[] => {
  const scripts = scriptSets[value - Script.FirstSet] || [value]
  return candidates ? candidates.filter(script => scripts.indexOf(script) >= 0) : scripts
}

/**
 * Tells whether a word of the text mixes scripts, as "admin" does with a Cyrillic "а". Use it to
 * refuse a username that imitates another with look-alike letters, or homoglyphs. O(n).
 *
 * A word is a run of letters, marks and digits, and each word is judged by itself. It is unmixed if
 * one script covers it, by Unicode's Script_Extensions. It is also unmixed if one of the highly
 * restrictive sets of UTS #39 covers it: Latin and Han with Hiragana and Katakana, with Bopomofo, or
 * with Hangul. Common and Inherited characters, such as 0 to 9, fit any script. So does a character
 * that is newer than the Unicode data. What fits any script in Unicode 15.1, such as a combining
 * caron, does so in later versions too.
 *
 * A word that is wholly in look-alike letters is not caught, such as "сор" in Cyrillic. An invisible
 * character can part a word in two, so call `stripInvisible` first. Some real spellings mix scripts
 * too, as when a language that is written in Cyrillic borrows a Latin letter.
 *
 * @example
 * hasMixedScripts('\u0430dmin') // => true
 * hasMixedScripts('Иван Smith') // => false
 * hasMixedScripts('Tシャツ東京') // => false
 */
export const hasMixedScripts = (text: TextLike): boolean => {
  const { length } = checkText('hasMixedScripts', text)
  let candidates: readonly number[] | undefined
  let previous = Script.NotInWord
  for (let index = 0; index < length;) {
    const codePoint = pointAt(text, index)
    index += widthOf(codePoint)
    const value: Script = valueAt(wordScripts, codePoint)
    if (value === previous || value === Script.Any) continue
    previous = value
    candidates = value === Script.NotInWord ? undefined : narrow(candidates, value)
    if (candidates?.length === 0) return true
  }
  return false
}
