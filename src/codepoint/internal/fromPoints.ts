import { checkLength } from '../../core/check/checks.js'
import { highOf, lowOf, Plane } from '../../core/read/read.js'
import { Convert } from '../../core/write/convert.js'

/** The string of some numbers, each of which `check` turns into a code point. */
export const fromPoints = (
  name: string,
  numbers: Iterable<number>,
  check: (name: string, value: number) => number,
): string => {
  let string = ''
  let units: number[] = []
  const flush = (): string => {
    checkLength(name, string.length + units.length)
    string += String.fromCharCode.apply(null, units)
    units = []
    return string
  }
  for (const number of numbers) {
    const codePoint = check(name, number)
    if (codePoint < Plane.Astral) units.push(codePoint)
    else units.push(highOf(codePoint), lowOf(codePoint))
    if (units.length >= Convert.Batch) flush()
  }
  return flush()
}
