import { isLow, pointAt, pointBefore, unitAt, widthOf } from '../../core/read/read.js'
import type { TextLike } from '../../core/types.js'
import { flagsOf } from './flags.js'
import type { Form } from './form.js'

/** Whether text can be cut before this code point, and the two parts normalized apart. */
const hasBoundaryBefore = (form: Form, codePoint: number): boolean => {
  const value = flagsOf(form, codePoint)
  if (value & form.boundary) return true
  if (value & form.occurs) return false
  const mapping = form.mapping(codePoint)
  return !!mapping && hasBoundaryBefore(form, pointAt(mapping, 0))
}

/** A boundary at or after `index`, or the end of the text. */
export const nextBoundary = (form: Form, text: TextLike, index: number): number => {
  for (; index < text.length; index++) {
    if (!isLow(unitAt(text, index)) && hasBoundaryBefore(form, pointAt(text, index))) return index
  }
  return text.length
}

/** The last boundary before `index`, or -1. */
export const previousBoundary = (form: Form, text: TextLike, index: number): number => {
  while (index > 0) {
    const codePoint = pointBefore(text, index)
    index -= widthOf(codePoint)
    if (hasBoundaryBefore(form, codePoint)) return index
  }
  return -1
}
