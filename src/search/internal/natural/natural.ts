import { commonLength } from '../../../core/read/order.js'
import { cut, unitAt } from '../../../core/read/read.js'
import type { TextLike } from '../../../core/types.js'
import { isKnown, learnWeight, naturalKey, Weight } from './naturalKey.js'

const enum Ascii {
  Zero = 0x30,
  Nine = 0x39,
  A = 0x61,
  Z = 0x7a,
}

const isDigit = (weight: number): boolean => weight >= Ascii.Zero && weight <= Ascii.Nine
const isLatin = (weight: number): boolean => weight >= Ascii.A && weight <= Ascii.Z

// A closure, as a kernel is.
const createComparator = () => {
  const weights = new Int32Array(0x10000)
  /** In keys, each unit is its own weight. */
  let areKeys = false

  const classAt = (text: TextLike, index: number): number => {
    if (index >= text.length) return Weight.End
    const unit = unitAt(text, index)
    return areKeys ? unit : (weights[unit] ||= learnWeight(unit))
  }

  const weightAt = (text: TextLike, index: number): number => {
    const weight = classAt(text, index)
    return weight === Weight.Mark && isKnown(classAt(text, index + 1))
      ? unitAt(text, index)
      : weight
  }

  /** The index after the weights from `lowest` to `highest`. */
  const skip = (text: TextLike, index: number, lowest: number, highest: number): number => {
    for (; ; index++) {
      const weight = classAt(text, index)
      if (weight < lowest || weight > highest) return index
    }
  }

  const afterCharacter = (text: TextLike, index: number, weight: number): number =>
    isLatin(weight) ? skip(text, index + 1, Weight.Accent, Weight.Accent) : index + 1

  /** The difference of two texts from an index on, or NaN if a weight that matters is unknown. */
  const compareFrom = (a: TextLike, b: TextLike, start: number): number => {
    for (let i = start, j = start, endA, endB; ; i = endA, j = endB) {
      const x = weightAt(a, i)
      const y = weightAt(b, j)
      if (!isKnown(x) || !isKnown(y)) return NaN
      let difference = x - y
      if (isDigit(x) && isDigit(y)) {
        if (x === Ascii.Zero) i = skip(a, i, Ascii.Zero, Ascii.Zero)
        if (y === Ascii.Zero) j = skip(b, j, Ascii.Zero, Ascii.Zero)
        endA = skip(a, i, Ascii.Zero, Ascii.Nine)
        endB = skip(b, j, Ascii.Zero, Ascii.Nine)
        difference = endA - i - (endB - j)
        while (difference === 0 && i < endA) difference = classAt(a, i++) - classAt(b, j++)
      } else {
        endA = afterCharacter(a, i, x)
        endB = afterCharacter(b, j, y)
      }
      if (difference !== 0)
        return isKnown(weightAt(a, endA)) && isKnown(weightAt(b, endB)) ? difference : NaN
      if (x === Weight.End) return 0
    }
  }

  /** Whether both keys can be made in two parts, cut here and outside any number. */
  const isCut = (a: TextLike, b: TextLike, index: number): boolean => {
    const before = classAt(a, index - 1)
    return (
      isKnown(before) &&
      !isDigit(before) &&
      isKnown(classAt(a, index)) &&
      isKnown(classAt(b, index))
    )
  }

  return (a: TextLike, b: TextLike): number => {
    areKeys = false
    let start = commonLength(a, b)
    while (start > 0 && !isCut(a, b, start)) start--
    const difference = compareFrom(a, b, start)
    if (!Number.isNaN(difference)) return difference
    areKeys = true
    return compareFrom(naturalKey(cut(a, start, a.length)), naturalKey(cut(b, start, b.length)), 0)
  }
}

let comparator: ReturnType<typeof createComparator> | undefined

/** Negative, 0 or positive. */
export const naturalDifference = (a: TextLike, b: TextLike): number =>
  (comparator ??= createComparator())(a, b)
