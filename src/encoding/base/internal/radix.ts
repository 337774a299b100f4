/** How many digits of a radix fit in 26 bits, so that the product of two such numbers is exact. */
const digitsPerLimb = (radix: number): number => {
  let count = 1
  for (let power = radix * radix; power <= 2 ** 26; power *= radix) count++
  return count
}

/** A number's digits in another radix, most significant first, with no leading zero. O(n²). */
export const convertDigits = (digits: ArrayLike<number>, from: number, to: number): number[] => {
  const taken = digitsPerLimb(from)
  const given = digitsPerLimb(to)
  let base = 1
  for (let place = 0; place < given; place++) base *= to

  const limbs: number[] = []
  for (let index = 0; index < digits.length;) {
    let carry = 0
    let scale = 1
    for (const end = Math.min(index + taken, digits.length); index < end; scale *= from) {
      carry = carry * from + digits[index++]
    }
    for (let place = 0; place < limbs.length || carry > 0; place++) {
      const sum = (place < limbs.length ? limbs[place] * scale : 0) + carry
      limbs[place] = sum % base
      carry = (sum - limbs[place]) / base
    }
  }

  const result: number[] = []
  for (let limb of limbs) {
    for (let place = 0; place < given; place++, limb = Math.floor(limb / to)) result.push(limb % to)
  }
  while (result[result.length - 1] === 0) result.pop()
  return result.reverse()
}
