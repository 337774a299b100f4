// Long lists of names, made of the words of real text. Every run gets the same lists.
import { flat } from './measure.mjs'
import { corpus } from './texts.mjs'

let seed = 1
export const random = size => (seed = (seed * 48271) % 0x7fffffff) % size

export const wordsOf = (...languages) => [
  ...new Set(languages.flatMap(language => corpus[language].match(/[\p{L}\p{M}]{3,}/gu))),
]

export const listOf = (words, make) =>
  Array.from({ length: 100_000 }, () => flat(make(() => words[random(words.length)])))
