import { pointAt } from '../../core/read/read.js'
import { mappingAt } from '../../trie/mappingAt.js'
import { valueAt } from '../../trie/valueAt.js'
import { canonical } from '../tables/canonical.js'
import { classRanks } from '../tables/classRanks.js'
import { composition, Composition } from '../tables/composition.js'
import { flagsOf, yesFlags } from './flags.js'
import { Flag, type Mappings, Shift } from './form.js'

/** The flags of a code point in NFC or NFKC. */
export const classifyComposed = (form: Mappings, codePoint: number): number => {
  const role = valueAt(composition, codePoint)
  if (role === Composition.Excluded) return 0
  const pair = mappingAt(canonical, codePoint)
  // A composite has to be taken apart if its first part is no yes-starter: if NFKC maps that, or if
  // it may itself compose with the starter before it, as in some scripts from Unicode 16 on.
  if (pair) return flagsOf(form, pointAt(pair, 0)) & form.yesStarter ? yesFlags(form, 0) : 0
  if (form.mapping(codePoint)) return 0
  const rank = valueAt(classRanks, codePoint)
  return role === Composition.CombinesBackward
    ? Flag.CombinesBackward | (rank << Shift.Rank)
    : yesFlags(form, rank)
}
