import { mappingAt } from '../../../trie/mappingAt.js'
import type { OpaqueForm } from '../../door/opaqueForm.js'
import { canonical } from '../../tables/canonical.js'
import { compatibility } from '../../tables/compatibility.js'
import { classifyDecomposed } from '../classifyDecomposed.js'
import { decomposer } from '../decompose.js'
import { Flag, type Form, HighBits } from '../form.js'

export const compatibilityMapping = (codePoint: number): Uint16Array | undefined =>
  mappingAt(canonical, codePoint) || mappingAt(compatibility, codePoint)

export const NFKD = {
  yesStarter: Flag.YesStarterNfkd,
  occurs: Flag.YesNfkd,
  boundary: Flag.YesStarterNfkd | Flag.StarterFirst,
  commonRun: /[\0-\x9f\u041a-\u0438\u043a-\u044f\u2018-\u2023]*/y,
  highBits: HighBits.Ascii,
  mapping: compatibilityMapping,
  classify: classifyDecomposed,
  kernel: decomposer,
} satisfies Form as OpaqueForm
