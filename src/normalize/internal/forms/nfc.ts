import { classifyComposed } from '../classifyComposed.js'
import { compose } from '../compose.js'
import { Flag, type Form } from '../form.js'
import { canonicalMapping, NFD } from './nfd.js'

export const NFC: Form = {
  clean: Flag.CleanNfc,
  known: Flag.KnownNfc,
  suspect: /[^\0-\u02ff]/,
  mapping: canonicalMapping,
  classify: classifyComposed,
  rewrite: (name, form, text) => compose(name, form, NFD, text),
}
