import { pointAt } from '../../core/read/read.js'
import { valueAt } from '../../trie/valueAt.js'
import { classRanks } from '../tables/classRanks.js'
import { flagsOf, yesFlags } from './flags.js'
import { Flag, type Mappings } from './form.js'
import { isSyllable } from '../door/hangul.js'

/** The flags of a code point in NFD or NFKD. */
export const classifyDecomposed = (form: Mappings, codePoint: number): number => {
  if (isSyllable(codePoint)) return Flag.StarterFirst
  const mapping = form.mapping(codePoint)
  if (!mapping) return yesFlags(form, valueAt(classRanks, codePoint))
  return flagsOf(form, pointAt(mapping, 0)) & (form.yesStarter | Flag.StarterFirst)
    ? Flag.StarterFirst
    : 0
}
