import { valueAt } from '../../trie/valueAt.js'
import { classRanks } from '../tables/classRanks.js'
import { keptFlags } from './flags.js'
import { Flag, type Mappings } from './form.js'
import { isSyllable } from './hangul.js'

/** The flags of a code point in NFD or NFKD. */
export const classifyDecomposed = (form: Mappings, codePoint: number): number => {
  if (isSyllable(codePoint)) return Flag.Syllable
  return form.mapping(codePoint) ? 0 : keptFlags(form, valueAt(classRanks, codePoint))
}
