import type { TextLike } from '../types.js'

/** Lowers A to Z and nothing else. The host would also turn the Kelvin sign into a k. */
export const asciiLowerCase = (string: string): string =>
  string.replace(/[A-Z]+/g, letters => letters.toLowerCase())

export const isAsciiString = (text: TextLike): boolean =>
  typeof text === 'string' && !/[^\0-\x7f]/.test(text)
