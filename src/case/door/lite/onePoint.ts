import { stringOfPoint } from '../../../core/write/convert.js'
import { titleLetters, titlesToItself, titlesToUpper } from '../../tables/lite/exceptions.js'
import { LOWER, mapCase, UPPER } from '../mapping.js'

export const lowerOf = (codePoint: number): string | undefined => {
  const char = stringOfPoint(codePoint)
  const lower = mapCase('', LOWER, char)
  return lower === char ? undefined : lower
}

let smallTitleLetters: string | undefined

export const titleOf = (codePoint: number): string | undefined => {
  const char = stringOfPoint(codePoint)
  const upper = mapCase('', UPPER, char)
  if (codePoint < 0x80) return upper === char ? undefined : upper
  const place = (smallTitleLetters ??= titleLetters.toLowerCase()).indexOf(char.toLowerCase())
  if (place >= 0) return titleLetters[place]
  if (upper === char) return undefined
  if (titlesToItself.test(char)) return char
  if (upper.length === 1 || titlesToUpper.test(char)) return upper
  // Only the first of several letters stays a capital, and an iota goes back under its vowel.
  return upper[0] + upper.slice(1).toLowerCase().replace('\u03B9', '\u0345')
}
