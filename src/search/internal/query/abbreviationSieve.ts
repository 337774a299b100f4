// A quick "no" for initials and abbreviations. It errs only toward "may".

import { codeAt, unitAt } from '../../../core/read/read.js'
import { isStarter } from '../../../normalize/door/marks.js'
import { isCapital } from '../../tables/capitals.js'
import { Role, searchRoleOf } from '../../tables/searchRoles.js'
import { keyerFor, keyOf, leadOf } from '../finder/keys.js'
import { beginsFirmly, firstUnitOf, isIgnorable, isOneStarter } from '../finder/leads.js'
import { isCommonLetter } from '../finder/wholeWord.js'
import type { Search } from './hits.js'
import type { Context } from './letters.js'
import { Umlaut } from './queryKeys.js'

/**
 * Passes a text that has the letters in order. The first letter, and each of initials, must not be a
 * small letter that follows a letter.
 */
export const abbreviationSieve = (
  { name, settings }: Context,
  letters: readonly number[],
  isInitials: boolean,
): Search['mayMatch'] => {
  // Marks are left out on both sides, since their order and their keys depend on their neighbours.
  const starters = letters.filter(isStarter)
  if (starters[0] !== letters[0]) return () => true
  const isSmall = starters.map(letter => searchRoleOf(letter) === Role.Letter && !isCapital(letter))

  return text => {
    const keyer = keyerFor(settings)
    const { leads } = keyer
    for (let index = 0, place = 0, { length } = text; index < length; index++) {
      const unit = unitAt(text, index)
      const lead = leads[unit] || leadOf(name, keyer, unit)
      const mustOpen = isInitials || place === 0
      if (isOneStarter(lead)) {
        if (firstUnitOf(lead) !== starters[place]) continue
        const needsGap = mustOpen && isSmall[place] && unit === starters[place]
        if (needsGap && index > 0 && isCommonLetter(unitAt(text, index - 1))) continue
        place++
      } else if (beginsFirmly(lead)) {
        if (mustOpen && firstUnitOf(lead) !== starters[place]) continue
        const key = keyOf(name, keyer, text, index, index + 1)
        for (let at = 0; at < key.length && place < starters.length; at++) {
          const letter = codeAt(key, at)
          if ((letter === Umlaut.Mark ? Umlaut.Spelled : letter) === starters[place]) place++
        }
      } else if (!isIgnorable(lead)) return true
      if (place === starters.length) return true
    }
    return false
  }
}
