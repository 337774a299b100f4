// Whether normalizing can join a code point to the text before it.

import { pointAt } from '../../core/read/read.js'
import { flagsOf } from '../internal/flags.js'
import type { Form } from '../internal/form.js'
import type { OpaqueForm } from './opaqueForm.js'

/** Whether text can be cut before this code point, and the two parts normalized apart. */
export const hasBoundaryBefore = (opaque: OpaqueForm, codePoint: number): boolean => {
  const form = opaque as Form
  const value = flagsOf(form, codePoint)
  if (value & form.boundary) return true
  if (value & form.occurs) return false
  const mapping = form.mapping(codePoint)
  return !!mapping && hasBoundaryBefore(form, pointAt(mapping, 0))
}
