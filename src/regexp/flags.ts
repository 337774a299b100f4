import { checkRegExp, flagLetters } from './internal/private.js'

/**
 * A RegExp's flags in alphabetical order, also where the engine lacks the `flags` getter.
 *
 * @example
 * flags(/a/yig) // => 'giy'
 */
export const flags = (regexp: RegExp): string => flagLetters(checkRegExp('flags', regexp))
