import { widthOf } from '../../../core/read/read.js'
import { stringOfPoint } from '../../../core/write/convert.js'
import { isMarkIn } from '../../internal/lite/probe.js'
import { isTrailing, isVowel } from '../hangul.js'

const enum Block {
  Shift = 8,
  /** The combining accents, which compose with the letters of other blocks. */
  OfAccents = 3,
}

/** For each block of 256 met so far, its decompositions without their first code points. */
const tails: string[] = []

const tailsOf = (block: number): string => {
  let found = ''
  for (let codePoint = block << Block.Shift; codePoint >> Block.Shift === block; codePoint++)
    found += stringOfPoint(codePoint).normalize('NFD').slice(widthOf(codePoint))
  return found
}

/**
 * It errs only toward "may". Apart from accents and jamo, what combines backward does so in its own
 * block, which the generator asserts.
 */
export const combinesBackward = (codePoint: number): boolean => {
  const block = codePoint >> Block.Shift
  if (isMarkIn('NFD', codePoint) && block === Block.OfAccents) return true
  if (isVowel(codePoint) || isTrailing(codePoint)) return true
  return (tails[block] ??= tailsOf(block)).includes(stringOfPoint(codePoint))
}
