import { classifyComposed } from '../classifyComposed.js'
import { classifyDecomposed } from '../classifyDecomposed.js'
import { composer } from '../compose.js'
import { Flag, type Form, HighBits } from '../form.js'
import { compatibilityMapping } from './nfkd.js'

export const NFKC: Form = {
  clean: Flag.CleanNfkc,
  known: Flag.KnownNfkc,
  lowRun: /[\0-\x9f]*/y,
  // Not the form itself, whose kernel would come along.
  decomposed: {
    clean: Flag.CleanNfkd,
    known: Flag.KnownNfkd,
    mapping: compatibilityMapping,
    classify: classifyDecomposed,
  },
  highBits: HighBits.Ascii,
  mapping: compatibilityMapping,
  classify: classifyComposed,
  kernel: composer,
}
