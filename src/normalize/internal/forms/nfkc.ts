import { classifyComposed } from '../classifyComposed.js'
import { compose } from '../compose.js'
import { Flag, type Form } from '../form.js'
import { compatibilityMapping, NFKD } from './nfkd.js'

export const NFKC: Form = {
  clean: Flag.CleanNfkc,
  known: Flag.KnownNfkc,
  suspect: /[^\0-\x9f]/,
  mapping: compatibilityMapping,
  classify: classifyComposed,
  rewrite: (name, form, text) => compose(name, form, NFKD, text),
}
