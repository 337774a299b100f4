import { mappingAt } from '../../../trie/mappingAt.js'
import { canonical } from '../../tables/canonical.js'
import { compatibility } from '../../tables/compatibility.js'
import { classifyDecomposed } from '../classifyDecomposed.js'
import { decomposer } from '../decompose.js'
import { Flag, type Form, HighBits } from '../form.js'

export const compatibilityMapping = (codePoint: number): Uint16Array | undefined =>
  mappingAt(canonical, codePoint) || mappingAt(compatibility, codePoint)

export const NFKD: Form = {
  clean: Flag.CleanNfkd,
  known: Flag.KnownNfkd,
  lowRun: /[\0-\x9f]*/y,
  highBits: HighBits.Ascii,
  mapping: compatibilityMapping,
  classify: classifyDecomposed,
  kernel: decomposer,
}
