import { checkText, wrongType } from '../../core/check/checks.js'
import { checkFirstCall, DataAt } from '../../core/check/misuse.js'
import { checkStillWhole } from '../../core/read/pieces.js'
import { pointAt, pointBefore, widthOf } from '../../core/read/read.js'
import type { TextLike } from '../../core/types.js'
import { stringOfPoint } from '../../core/write/convert.js'

/** The caller's test of one code point. */
type CharTest = (char: string) => boolean

/** Checks the first call of `takeWhile` and its kin. */
export const checkTest = (name: string, args: IArguments, test: CharTest): void => {
  // A RegExp or a character alone is a wrong test, and not a text in the wrong call.
  if (args.length > 1) checkFirstCall(name, args, DataAt.None)
  if (typeof test !== 'function') throw wrongType(name, 'a function to test a character', test)
}

/** The index up to which the test holds for each code point from the start. */
export const endOfLeading = (name: string, text: TextLike, test: CharTest): number => {
  const { length } = checkText(name, text)
  let end = 0
  while (end < length) {
    const codePoint = pointAt(text, end)
    const holds = test(stringOfPoint(codePoint))
    checkStillWhole(name, text, length)
    if (!holds) break
    end += widthOf(codePoint)
  }
  return end
}

/** The index from which the test holds for each code point up to the end. */
export const startOfTrailing = (name: string, text: TextLike, test: CharTest): number => {
  const { length } = checkText(name, text)
  let start = length
  while (start > 0) {
    const codePoint = pointBefore(text, start)
    const holds = test(stringOfPoint(codePoint))
    checkStillWhole(name, text, length)
    if (!holds) break
    start -= widthOf(codePoint)
  }
  return start
}
