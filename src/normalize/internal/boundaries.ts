import { isLow, pointAt, pointBefore, unitAt, widthOf } from '../../core/read/read.js'
import type { TextLike } from '../../core/types.js'
import { hasBoundaryBefore } from '../door/joining.js'
import type { OpaqueForm } from '../door/opaqueForm.js'

/** A boundary at or after `index`, or the end of the text. */
export const nextBoundary = (form: OpaqueForm, text: TextLike, index: number): number => {
  for (; index < text.length; index++) {
    if (!isLow(unitAt(text, index)) && hasBoundaryBefore(form, pointAt(text, index))) return index
  }
  return text.length
}

/** The last boundary before `index`, or -1. */
export const previousBoundary = (form: OpaqueForm, text: TextLike, index: number): number => {
  while (index > 0) {
    const codePoint = pointBefore(text, index)
    index -= widthOf(codePoint)
    if (hasBoundaryBefore(form, codePoint)) return index
  }
  return -1
}
