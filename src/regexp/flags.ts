import { checkRegExp, flagLetters } from './internal/private.js'

/**
 * Returns the flags of a RegExp in alphabetical order, even on an engine that lacks the `flags`
 * getter.
 *
 * @example
 * flags(/a/yig) // => 'giy'
 */
export const flags = (regexp: RegExp): string => flagLetters(checkRegExp('flags', regexp))
