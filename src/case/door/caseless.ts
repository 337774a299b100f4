import type { TextLike } from '../../core/types.js'
import { NFD, toForm } from '../../normalize/door/forms.js'
import { FOLD, mapCase } from './mapping.js'

/**
 * What Unicode's canonical caseless match compares. The standard decomposes again after folding,
 * but folding keeps decomposed text decomposed, which the generator asserts.
 */
export const caselessKey = (name: string, text: TextLike): TextLike =>
  mapCase(name, FOLD, toForm(name, NFD, text))
