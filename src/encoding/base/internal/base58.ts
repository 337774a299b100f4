import { convertDigits } from './radix.js'

/** Bitcoin's alphabet, which leaves out 0, O, I and l. */
export const BASE58 = '123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz'

export const enum Base58 {
  MostBytes = 4096,
  /** The most digits that so many bytes can take. */
  MostDigits = 5594,
}

export const tooLongForBase58 = (name: string): RangeError =>
  new RangeError(
    `${name}: more than ${Base58.MostBytes} bytes; Base58 takes quadratic time, so use Base64`,
  )

/** Converts digits as one number, and keeps each leading zero as a zero. */
export const convertKeepingZeros = (
  digits: ArrayLike<number>,
  from: number,
  to: number,
): number[] => {
  const zeros: number[] = []
  while (digits[zeros.length] === 0) zeros.push(0)
  return zeros.concat(convertDigits(digits, from, to))
}
