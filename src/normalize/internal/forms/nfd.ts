import { mappingAt } from '../../../trie/mappingAt.js'
import { canonical } from '../../tables/canonical.js'
import { classifyDecomposed, decompose } from '../decompose.js'
import { Flag, type Form } from '../form.js'

export const canonicalMapping = (codePoint: number): Uint16Array | undefined =>
  mappingAt(canonical, codePoint)

export const NFD: Form = {
  clean: Flag.CleanNfd,
  known: Flag.KnownNfd,
  suspect: /[^\0-\xbf]/,
  mapping: canonicalMapping,
  classify: classifyDecomposed,
  rewrite: decompose,
}
