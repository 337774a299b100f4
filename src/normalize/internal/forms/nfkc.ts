import type { OpaqueForm } from '../../door/opaqueForm.js'
import { classifyComposed } from '../classifyComposed.js'
import { classifyDecomposed } from '../classifyDecomposed.js'
import { composer } from '../compose.js'
import { Flag, type Form, HighBits } from '../form.js'
import { compatibilityMapping } from './nfkd.js'

export const NFKC = {
  yesStarter: Flag.YesStarterNfkc,
  occurs: Flag.YesNfkc | Flag.CombinesBackward,
  boundary: Flag.YesStarterNfkc,
  commonRun: /[\0-\x9f\xc0-\u0131\u0141-\u0148\u014a-\u017e\u0400-\u0482\u2018-\u2023]*/y,
  // Not the form itself, whose kernel would come along.
  decomposed: {
    yesStarter: Flag.YesStarterNfkd,
    occurs: Flag.YesNfkd,
    mapping: compatibilityMapping,
    classify: classifyDecomposed,
  },
  highBits: HighBits.Ascii,
  mapping: compatibilityMapping,
  classify: classifyComposed,
  kernel: composer,
} satisfies Form as OpaqueForm
