// Links the names of exports where a description mentions them.
import { EXPORTS } from './exports.mjs'

/** A block of code, a link, or a span of code, which is the only one to be captured. */
const CODE = /^ *```[^]*?```|\[[^\]\n]*\]\([^)]*\)|``.*?``|`([^`]+)`/gm

/** Before one of these words, a name is someone else's or an option's, and not that of our export. */
const FOREIGN = /\b(?:global|native|option|fp-ts(?:'s)?)\s$/i

/** Where several groups have a name, this gives the root's. */
export const exportNamed = name => EXPORTS.find(each => each.name === name)

const namesIn = code => [...new Set(code.match(/\w+/g))]

/** The exported types that a declaration refers to. */
export const typesOf = subject =>
  namesIn(subject.code)
    .map(exportNamed)
    .filter(type => type?.isType && type !== subject)

/** The names that mean something else in an export's description: its parameters and options. */
const localNamesOf = subject => [
  ...(subject.code.match(/\w+(?=\??:)/g) ?? []),
  ...typesOf(subject).flatMap(({ members }) => members.map(({ name }) => name)),
]

/** Makes a function that links the first mention of each other export, in all the texts it is given. */
export const linkerFor = (subject, urlOf) => {
  const done = new Set(localNamesOf(subject))
  return markdown =>
    markdown.replace(CODE, (code, span, offset) => {
      const target = exportNamed(span?.match(/^(\w+)(?:\(.+\))?$/s)?.[1])
      if (!target || target === subject || done.has(target.name)) return code
      if (FOREIGN.test(markdown.slice(0, offset))) return code
      done.add(target.name)
      return `[${code}](${urlOf(target)})`
    })
}
