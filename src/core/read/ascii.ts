import type { TextLike } from '../types.js'
import { codeAt } from './read.js'

/** Lowers A to Z and nothing else. The host would also turn the Kelvin sign into a k. */
export const asciiLowerCase = (string: string): string =>
  string.replace(/[A-Z]+/g, letters => letters.toLowerCase())

export const isAsciiString = (text: TextLike): boolean =>
  typeof text === 'string' && !/[^\0-\x7f]/.test(text)

/**
 * An engine that stores a string in bytes answers this without reading it. In most other scripts
 * the first code unit answers it, which saves the call of the RegExp.
 */
export const isLatin1 = (string: string): boolean =>
  string === '' || (codeAt(string, 0) <= 0xff && !/[^\0-\xff]/.test(string))
