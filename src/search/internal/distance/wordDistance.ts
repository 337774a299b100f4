import { codeAt, unitAt } from '../../../core/read/read.js'
import type { TextLike } from '../../../core/types.js'

/** Below this, each code unit but CR is a grapheme in NFC. */
const enum Plain {
  End = 0x300,
}

const isPlainUnit = (unit: number): boolean => unit < Plain.End && unit !== 0x0d

// A closure, as a kernel is.
const createKernel = () => {
  const masks = new Int32Array(Plain.End)

  return (word: string, text: TextLike): number => {
    const width = text.length
    let height = 0
    for (const { length } = word; height < length; height++) {
      const unit = codeAt(word, height)
      if (!isPlainUnit(unit)) break
      masks[unit] |= 1 << height
    }
    let plusDown = -1
    let minusDown = 0
    let column = 0
    for (; column < width; column++) {
      const unit = unitAt(text, column)
      if (!isPlainUnit(unit)) break
      const equal = masks[unit]
      const zeroDiagonal = (((equal & plusDown) + plusDown) ^ plusDown) | equal | minusDown
      const plusAbove = ((minusDown | ~(zeroDiagonal | plusDown)) << 1) | 1
      plusDown = ((zeroDiagonal & plusDown) << 1) | ~(zeroDiagonal | plusAbove)
      minusDown = plusAbove & zeroDiagonal
    }
    // The steps down the last column lead from its top, which is the width, to the distance.
    let distance = width
    for (let row = 0; row < height; row++) {
      masks[codeAt(word, row)] = 0
      distance += ((plusDown >> row) & 1) - ((minusDown >> row) & 1)
    }
    return height < word.length || column < width ? -1 : distance
  }
}

let kernel: ReturnType<typeof createKernel> | undefined

/**
 * `levenshtein` for a word of up to 32 units, which needs no carries or symbols.
 * Gives -1 unless both are plain.
 */
export const wordDistance = (word: string, text: TextLike): number =>
  (kernel ??= createKernel())(word, text)
