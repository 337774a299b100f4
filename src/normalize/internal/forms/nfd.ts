import { mappingAt } from '../../../trie/mappingAt.js'
import type { OpaqueForm } from '../../door/opaqueForm.js'
import { canonical } from '../../tables/canonical.js'
import { classifyDecomposed } from '../classifyDecomposed.js'
import { decomposer } from '../decompose.js'
import { Flag, type Form, HighBits } from '../form.js'

export const canonicalMapping = (codePoint: number): Uint16Array | undefined =>
  mappingAt(canonical, codePoint)

export const NFD = {
  yesStarter: Flag.YesStarterNfd,
  occurs: Flag.YesNfd,
  boundary: Flag.YesStarterNfd | Flag.StarterFirst,
  commonRun: /[\0-\xbf\u041a-\u0438\u043a-\u044f\u2002-\u20cf]*/y,
  highBits: HighBits.Ascii,
  mapping: canonicalMapping,
  classify: classifyDecomposed,
  kernel: decomposer,
} satisfies Form as OpaqueForm
