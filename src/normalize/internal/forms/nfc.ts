import { classifyComposed } from '../classifyComposed.js'
import { classifyDecomposed } from '../classifyDecomposed.js'
import { composer } from '../compose.js'
import { Flag, type Form, HighBits } from '../form.js'
import { canonicalMapping } from './nfd.js'

export const NFC: Form = {
  clean: Flag.CleanNfc,
  known: Flag.KnownNfc,
  lowRun: /[\0-\u02ff]*/y,
  // Not the form itself, whose kernel would come along.
  decomposed: {
    clean: Flag.CleanNfd,
    known: Flag.KnownNfd,
    mapping: canonicalMapping,
    classify: classifyDecomposed,
  },
  highBits: HighBits.Latin,
  mapping: canonicalMapping,
  classify: classifyComposed,
  kernel: composer,
}
