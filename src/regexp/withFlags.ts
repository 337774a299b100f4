import { checkString } from '../core/check/checks.js'
import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import { checkRegExp, compile, privateCopy } from './internal/private.js'

/**
 * Copies a RegExp, and gives the copy these flags in place of the original flags.
 *
 * @example
 * withFlags('g')(/ab/i) // => /ab/g
 * withFlags('gg') // throws SyntaxError
 */
export const withFlags = function (flags: string) {
  checkFirstCall('withFlags', arguments, DataAt.First, 'regexp')
  compile('withFlags', '', checkString('withFlags', flags))
  return (regexp: RegExp): RegExp =>
    privateCopy('withFlags', checkRegExp('withFlags', regexp), flags)
}
