import { checkInteger, checkLength, checkText } from '../../core/check/checks.js'
import { skipPieces } from '../../core/read/pieces.js'
import type { TextLike } from '../../core/types.js'
import { checkedString } from '../../core/write/convert.js'
import { cycleString } from '../../core/write/cycle.js'
import { countGraphemes, graphemeStep } from './graphemeMachine.js'

/** Prepares the function that gives the graphemes of padding which a text lacks. */
export const graphemePaddingFor = (name: string, count: number, filler: TextLike) => {
  const target = checkInteger(name, count)
  const pattern = checkedString(name, filler)
  const size = countGraphemes(pattern)
  return (text: TextLike): string => {
    const missing = target - countGraphemes(checkText(name, text))
    if (missing <= 0 || size === 0) return ''
    const length =
      Math.floor(missing / size) * pattern.length +
      skipPieces(pattern, graphemeStep(), 0, missing % size)
    return cycleString(pattern, checkLength(name, length))
  }
}
