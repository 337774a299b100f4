/** A string that is not empty, repeated and cut to this length, by doubling. */
export const cycleString = (string: string, length: number): string => {
  let result = ''
  let count = Math.floor(length / string.length)
  const rest = string.slice(0, length % string.length)
  for (; count > 0; string += count > 0 ? string : '') {
    if (count & 1) result += string
    count >>= 1
  }
  return result + rest
}
