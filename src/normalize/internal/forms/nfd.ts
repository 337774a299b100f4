import { mappingAt } from '../../../trie/mappingAt.js'
import { canonical } from '../../tables/canonical.js'
import { classifyDecomposed } from '../classifyDecomposed.js'
import { decomposer } from '../decompose.js'
import { Flag, type Form, HighBits } from '../form.js'

export const canonicalMapping = (codePoint: number): Uint16Array | undefined =>
  mappingAt(canonical, codePoint)

export const NFD: Form = {
  clean: Flag.CleanNfd,
  known: Flag.KnownNfd,
  lowRun: /[\0-\xbf]*/y,
  highBits: HighBits.Ascii,
  mapping: canonicalMapping,
  classify: classifyDecomposed,
  kernel: decomposer,
}
