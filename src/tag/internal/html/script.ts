// Follows JavaScript's tokens far enough to know whether a hole stands in code.

import { take } from '../cursor.js'

/** A comment, string, word or punctuator. A quote or comment that is not closed stands alone. */
const TOKEN =
  /\/\/.*(?!.)[^]|\/\*[^]*?\*\/|(["'])(?:(?!\1)[^\\\n]|\\[^])*\1|\.?[\w$\0\x80-\uffff]+|\+\+|<!-|-->?|#!|\/\*|[^]/y
/** The rest of a template after a backtick or a substitution, to its end or its next one. */
const TEMPLATE = /(?:[^`\\$]|\\[^]|\$(?!{))*(?:`|\${)/y
const REGEXP = /(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//y
/** The rest of a line in which it makes no difference whether a slash began a RegExp. */
const QUIET_LINE = /(?!.*\/\*)[^"'`\n]*\n/y

const BEFORE_OPERAND =
  /^(?:[^\w$)\]}\0\x80-\uffff]?|return|typeof|case|in|instanceof|do|else|void|throw|new|delete)$/
const BEFORE_EITHER = /^(?:}|of|yield|await)$/

/** Whether a script surely has no string, template, RegExp or comment open at its end. */
export const endsInCode = (script: string): boolean => {
  const cursor = { source: script, index: 0 }
  /** The open brackets, each as the token that closing it counts as. */
  const open: string[] = []
  let previous = ''
  for (let token; (token = take(cursor, TOKEN));) {
    if (/^(?:["']|\/\*|<!-|-->|#!|\\)$/.test(token)) return false
    if (/^(?:[\t-\r ]|\/[/*])/.test(token)) continue
    if (token === '(') open.push(/^(?:if|for|while|with)$/.test(previous) ? ';' : ')')
    if (token === '{') open.push('}')
    if (token === ')' || token === '}') token = open.pop() ?? '}'
    if (token === '`') {
      const rest = take(cursor, TEMPLATE)
      if (!rest) return false
      if (/`$/.test(rest)) token = ')'
      else open.push('`')
    } else if (token === '/') {
      const isRegExp = BEFORE_OPERAND.test(previous) || script[cursor.index] === '/'
      if (isRegExp && !take(cursor, REGEXP)) return false
      if (isRegExp) token = ')'
      else if (BEFORE_EITHER.test(previous) && !take({ ...cursor }, QUIET_LINE)) return false
    }
    previous = token
  }
  return true
}

/** Keeps a negative number in code from making a decrement of the minus before it. */
export const afterCode = (script: string, text: string): string =>
  text[0] === '-' && /-$/.test(script) && endsInCode(script) ? ` ${text}` : text
