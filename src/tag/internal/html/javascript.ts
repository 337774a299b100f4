// Follows JavaScript's tokens far enough to know whether a hole stands in code. Only a full parser
// knows for every slash whether it divides or begins a RegExp, so an unclear slash is read both ways.

import { type Cursor, take } from '../cursor.js'
import { HOLE } from '../holes.js'

/** Whitespace and comments. `<!--`, `-->` and `#!` may begin a comment, so they take all the rest. */
const SKIPPED =
  /(?:[\t-\r \xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff]|\/\/.*|\/\*[^]*?(?:\*\/|$)|(?:<!-|-->|#!)[^]*)*/y
/** A word or a punctuator. Dots belong to words, so that `1.` and `a.#new` are one word each. */
const TOKEN =
  /\.\.\.|(?:[\w$#.\0]|\\u|[^\0-\x7f\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff])+|\+\+|--|[^]/y

/** What stands between the delimiters of a literal. A template also stops at a substitution. */
const CONTENT = {
  '"': /(?:[^"\\\n]|\\\r\n|\\[^])*/y,
  "'": /(?:[^'\\\n]|\\\r\n|\\[^])*/y,
  '`': /(?:[^`\\$]|\\[^]|\$(?!{))*/y,
  // A class that never closes is taken too, so that its length counts as work that was done.
  '/': /(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\]?)*/y,
}

/** Tokens that stand for all others after which a slash means the same. */
const enum Before {
  Division = ')',
  RegExp = ';',
  Either = '}',
}

const BEFORE_REGEXP =
  /^(?:[^\w$.)\]}\0\x80-\uffff]|\.\.\.|return|typeof|case|in|instanceof|do|else|void|throw|new|delete|default|extends)$/
const BEFORE_EITHER = /^(?:}|\+\+|--|of|yield|await)$/

const enum Work {
  /** All readings together may cover a script this many times. Past that, no hole counts as code. */
  Passes = 20,
}

/** One way to read a script, up to `index`. */
interface Reading extends Cursor {
  previous: string
  /** The open brackets, each as the token that closing it counts as. */
  readonly open: string[]
  /** The offsets of the holes in strings, templates, RegExps and comments. */
  readonly enclosed: number[]
}

const enum Stop {
  End,
  SyntaxError,
  UnclearSlash,
}

/** Moves past text that is not code, and notes its holes. */
const takeEnclosed = (reading: Reading, pattern: RegExp): string => {
  const start = reading.index
  const text = take(reading, pattern)
  for (let at = 0; at < text.length; at++) if (text[at] === HOLE) reading.enclosed.push(start + at)
  return text
}

/** What the parenthesis that closes a `(` after this token counts as. */
const closingAfter = (previous: string): Before => {
  if (/^(?:if|for|while|with)$/.test(previous)) return Before.RegExp
  return BEFORE_EITHER.test(previous) ? Before.Either : Before.Division
}

/** Reads on to the end, an error, or just past a slash that may or may not begin a RegExp. */
const readOn = (reading: Reading): Stop => {
  const { open } = reading
  for (;;) {
    const { previous } = reading
    // After a line end a statement may begin with no semicolon, as in `let a` and then `/b/`.
    const isNewLine = /[\n\r\u2028\u2029]/.test(takeEnclosed(reading, SKIPPED))
    let token = take(reading, TOKEN)
    if (!token) return Stop.End
    if (token === '\\') return Stop.SyntaxError
    if (token === '(') open.push(closingAfter(previous))
    if (token === '{') open.push(Before.Either)
    if (token === ')' || token === '}') token = open.pop() || Before.Either

    if (token === '/' && !BEFORE_REGEXP.test(previous)) {
      if (isNewLine || BEFORE_EITHER.test(previous)) return Stop.UnclearSlash
    } else if (/["'`/]/.test(token)) {
      takeEnclosed(reading, CONTENT[token as keyof typeof CONTENT])
      const closing = take(reading, /\${|[^]/y)
      if (closing === '${') open.push(token)
      else if (closing !== token) return Stop.SyntaxError
      token = closing === token ? Before.Division : Before.RegExp
    } else if (/\.$/.test(previous) && /^\w/.test(token)) {
      // A property in `a. in`, but a keyword in `1. in`.
      token = Before.Either
    }
    reading.previous = token
  }
}

/** Gives a test for the hole at an offset: some reading is valid, and all that are have it in code. */
export const findCode = (source: string): ((offset: number) => boolean) => {
  const readings = new Set<Reading>([
    { source, index: 0, previous: Before.RegExp, open: [], enclosed: [] },
  ])
  const forks = new Set<string>()
  const notCode = new Set<number>()
  let isValid = false
  let workLeft = Work.Passes * source.length
  for (const reading of readings) {
    readings.delete(reading)
    const start = reading.index
    const stop = readOn(reading)
    // Readings that reach a slash in the same state go on as one.
    const state = `${reading.index} ${reading.open} ${reading.enclosed}`
    workLeft -= reading.index - start + state.length
    if (workLeft < 0) return () => false
    if (stop === Stop.End) {
      isValid = true
      for (const offset of reading.enclosed) notCode.add(offset)
    } else if (stop === Stop.UnclearSlash && !forks.has(state)) {
      forks.add(state)
      for (const previous of [Before.Division, Before.RegExp]) {
        const { index, open, enclosed } = reading
        readings.add({
          source,
          index: index - 1,
          previous,
          open: [...open],
          enclosed: [...enclosed],
        })
      }
    }
  }
  return offset => isValid && !notCode.has(offset)
}
