import type { OpaqueForm } from '../../door/opaqueForm.js'
import { classifyComposed } from '../classifyComposed.js'
import { classifyDecomposed } from '../classifyDecomposed.js'
import { composer } from '../compose.js'
import { Flag, type Form, HighBits } from '../form.js'
import { canonicalMapping } from './nfd.js'

export const NFC = {
  yesStarter: Flag.YesStarterNfc,
  occurs: Flag.YesNfc | Flag.CombinesBackward,
  boundary: Flag.YesStarterNfc,
  commonRun: /[\0-\u02ff\u0388-\u0482\u2002-\u20cf]*/y,
  // Not the form itself, whose kernel would come along.
  decomposed: {
    yesStarter: Flag.YesStarterNfd,
    occurs: Flag.YesNfd,
    mapping: canonicalMapping,
    classify: classifyDecomposed,
  },
  highBits: HighBits.Latin,
  mapping: canonicalMapping,
  classify: classifyComposed,
  kernel: composer,
} satisfies Form as OpaqueForm
