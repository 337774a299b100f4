import { mappingAt } from '../../../trie/mappingAt.js'
import { canonical } from '../../tables/canonical.js'
import { compatibility } from '../../tables/compatibility.js'
import { classifyDecomposed, decompose } from '../decompose.js'
import { Flag, type Form } from '../form.js'

export const compatibilityMapping = (codePoint: number): Uint16Array | undefined =>
  mappingAt(canonical, codePoint) ?? mappingAt(compatibility, codePoint)

export const NFKD: Form = {
  clean: Flag.CleanNfkd,
  known: Flag.KnownNfkd,
  suspect: /[^\0-\x9f]/,
  mapping: compatibilityMapping,
  classify: classifyDecomposed,
  rewrite: decompose,
}
