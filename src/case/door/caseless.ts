import { isSurrogate, unitAt } from '../../core/read/read.js'
import type { TextLike } from '../../core/types.js'
import { NFD, toForm } from '../../normalize/door/forms.js'
import { hasBoundaryBefore } from '../../normalize/door/joining.js'
import { FOLD, mapCase } from './mapping.js'

/**
 * What Unicode's canonical caseless match compares. The standard decomposes again after folding,
 * but folding keeps decomposed text decomposed, which the generator asserts.
 */
export const caselessKey = (name: string, text: TextLike): TextLike =>
  mapCase(name, FOLD, toForm(name, NFD, text))

let initials: Uint16Array | undefined

/** The first code unit of a text's key, if the text's first code unit alone decides it, or else 0. */
export const initialOfKey = (name: string, text: TextLike): number => {
  const unit = text.length > 0 ? unitAt(text, 0) : 0
  initials ||= new Uint16Array(0x10000)
  // A mark may change places with the next one.
  if (!initials[unit] && !isSurrogate(unit) && hasBoundaryBefore(NFD, unit))
    initials[unit] = unitAt(caselessKey(name, String.fromCharCode(unit)), 0)
  return initials[unit]
}
