/** One of RFC 4648's encodings. */
export interface Alphabet {
  readonly digits: string
  /** How many bits a digit holds. */
  readonly bits: number
  /** How many digits make whole bytes, and so what padding fills up to. */
  readonly group: number
  /** The host Buffer's name for it. */
  readonly hostName?: string
  /** The value of each ASCII unit, or -1. Made on first use. */
  values?: Int8Array
}

export const BASE64: Alphabet = {
  digits: 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/',
  bits: 6,
  group: 4,
  hostName: 'base64',
}

export const BASE64_URL: Alphabet = {
  digits: 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_',
  bits: 6,
  group: 4,
  hostName: 'base64url',
}

export const BASE32: Alphabet = { digits: 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567', bits: 5, group: 8 }

export const HEX: Alphabet = { digits: '0123456789abcdef', bits: 4, group: 2, hostName: 'hex' }
