import { checkString } from '../core/check/checks.js'
import { checkRegExp, compile, privateCopy } from './internal/private.js'

/**
 * A copy of a RegExp with these flags in place of its own.
 *
 * @example
 * withFlags('g')(/ab/i) // => /ab/g
 * withFlags('gg') // throws SyntaxError
 */
export const withFlags = (flags: string) => {
  compile('withFlags', '', checkString('withFlags', flags))
  return (regexp: RegExp): RegExp =>
    privateCopy('withFlags', checkRegExp('withFlags', regexp), flags)
}
