import { codeAt } from '../../../core/read/read.js'
import { Lead } from './keys.js'

/**
 * Prepares a quick "no" for a name in a list, which is too short to pay for a window. It rolls a
 * hash of the last few units of key, in a loop with no branch to mispredict, which filters a list
 * half again as fast. Text with a longer or unknown key passes.
 */
export const prefilterFor = (pattern: string) => {
  // Up to four units, and none after a space, which may stand for several.
  const size = Math.min(pattern.length, 4, pattern.indexOf(' ', 1) + 1 || 4)
  // In two steps, since a shift by 32 is none.
  const shift = Math.ceil(32 / size) - 1
  const roll = (hash: number, lead: number): number =>
    ((hash << shift) << 1) ^ (lead & Lead.UnitMask)
  let wanted = 0
  for (let place = 0; place < size; place++) wanted = roll(wanted, codeAt(pattern, place))

  return (leads: Int32Array, text: string): boolean => {
    let common: number = Lead.Single
    for (let index = 0, hash = 0, { length } = text; index < length; index++) {
      const lead = leads[codeAt(text, index)]
      common &= lead
      hash = roll(hash, lead)
      if (hash === wanted) return true
    }
    return common === 0
  }
}
