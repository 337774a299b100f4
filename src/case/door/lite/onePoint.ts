import { stringOfPoint } from '../../../core/write/convert.js'
import { titleLetters, titlesToItself, titlesToUpper } from '../../tables/lite/exceptions.js'
import { LOWER, mapCase, UPPER } from '../mapping.js'

type Mapping = (codePoint: number) => string | undefined

/** Outside Latin-1, the engine is slow to map one letter. The alphabets in daily use lie below this. */
const REMEMBERED = 0x2000

const remembering = (ask: Mapping): Mapping => {
  let known: string[] | undefined
  return codePoint => {
    if (codePoint >= REMEMBERED) return ask(codePoint)
    known ??= new Array(REMEMBERED)
    return (known[codePoint] ??= ask(codePoint) ?? '') || undefined
  }
}

const askLower: Mapping = codePoint => {
  const char = stringOfPoint(codePoint)
  const lower = mapCase('', LOWER, char)
  return lower === char ? undefined : lower
}

let smallTitleLetters: string | undefined

const askTitle: Mapping = codePoint => {
  const char = stringOfPoint(codePoint)
  const upper = mapCase('', UPPER, char)
  const place = (smallTitleLetters ??= titleLetters.toLowerCase()).indexOf(char.toLowerCase())
  if (place >= 0) return titleLetters[place]
  if (upper === char) return undefined
  if (titlesToItself.test(char)) return char
  if (upper.length === 1 || titlesToUpper.test(char)) return upper
  // Only the first of several letters stays a capital, and an iota goes back under its vowel.
  return upper[0] + upper.slice(1).toLowerCase().replace('\u03B9', '\u0345')
}

export const lowerOf = /* @__PURE__ */ remembering(askLower)

export const titleOf = /* @__PURE__ */ remembering(askTitle)
