import { checkInteger, checkLength, checkText } from '../../core/check/checks.js'
import type { TextLike } from '../../core/types.js'
import { checkedString } from '../../core/write/convert.js'
import { cycleString } from '../../core/write/cycle.js'

/** Prepares the function that gives the padding which a text lacks. */
export const paddingFor = (name: string, length: number, filler: TextLike) => {
  const target = checkInteger(name, length)
  const pattern = checkedString(name, filler)
  return (text: TextLike): string => {
    const missing = target - checkText(name, text).length
    if (missing <= 0 || pattern === '') return ''
    checkLength(name, target)
    return cycleString(pattern, missing)
  }
}
