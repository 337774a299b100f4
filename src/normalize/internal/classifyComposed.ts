import { pointAt, pointBefore } from '../../core/read/read.js'
import { mappingAt } from '../../trie/mappingAt.js'
import { valueAt } from '../../trie/valueAt.js'
import { canonical } from '../tables/canonical.js'
import { classRanks } from '../tables/classRanks.js'
import { composition, Composition } from '../tables/composition.js'
import { flagsOf, keptFlags } from './flags.js'
import { Flag, type Form } from './form.js'

/** The flags of a code point in NFC or NFKC. */
export const classifyComposed = (form: Form, codePoint: number): number => {
  const role = valueAt(composition, codePoint)
  if (role === Composition.Excluded) return 0
  const pair = mappingAt(canonical, codePoint)
  if (pair) {
    // In NFKC, a composite is lost if its first part has a compatibility mapping.
    if (!(flagsOf(form, pointAt(pair, 0)) & form.clean)) return 0
    return (
      keptFlags(form, 0) | (valueAt(classRanks, pointBefore(pair, pair.length)) << Flag.RankShift)
    )
  }
  if (form.mapping(codePoint)) return 0
  const rank = valueAt(classRanks, codePoint)
  return role === Composition.Second
    ? Flag.Second | (rank << Flag.RankShift)
    : keptFlags(form, rank)
}
