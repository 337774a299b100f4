/**
 * Tables are lists of natural numbers in printable ASCII. A number is any count of leading digits
 * (`]` to `~`, 1 to 34), most significant first, and one final digit (`(` to `[`, 0 to 51). Neither set has a
 * character that needs an escape in a string literal.
 */
const enum Digit {
  FinalFirst = 0x28,
  FinalRadix = 52,
  LeadingFirst = 0x5d,
  LeadingRadix = 34,
}

export const unpackNumbers = (packed: string): number[] => {
  const numbers: number[] = []
  for (let index = 0, leading = 0; index < packed.length; index++) {
    const digit = packed.charCodeAt(index)
    if (digit < Digit.LeadingFirst) {
      numbers.push(leading * Digit.FinalRadix + digit - Digit.FinalFirst)
      leading = 0
    } else leading = leading * Digit.LeadingRadix + digit - (Digit.LeadingFirst - 1)
  }
  return numbers
}

/** Differences are stored as 0, -1, 1, -2, … so that a small one of either sign is one digit. */
export const signed = (number: number): number => (number >> 1) ^ -(number & 1)

/**
 * Reads the value of each run, and then the length of each but the last, which fills what is left.
 * Kept apart, the two compress better than in pairs.
 */
export const unpackRuns = (packed: string, size: number): Uint8Array => {
  const runs = unpackNumbers(packed)
  const values = new Uint8Array(size)
  for (let run = 0, start = 0, count = (runs.length + 1) / 2; run < count; run++) {
    values.fill(runs[run], start, (start += runs[count + run] || size))
  }
  return values
}
