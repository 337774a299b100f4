import { isSame } from '../../core/read/order.js'
import { cut } from '../../core/read/read.js'
import { Window } from '../../core/read/window.js'
import type { TextLike } from '../../core/types.js'
import { nextBoundary } from './boundaries.js'
import { toForm } from './engine.js'
import { Flag, type Form } from './form.js'
import { quickCheck } from './quickCheck.js'

export const isInForm = (name: string, form: Form, text: TextLike): boolean => {
  if (quickCheck(name, form, text)) return true
  // Only a composing form can answer "maybe". It is settled piece by piece, so as to stop early.
  if (!(form.known & Flag.Second)) return false
  for (let start = 0, end; start < text.length; start = end) {
    end = nextBoundary(form, text, start + Math.min(start + 16, Window.Size))
    const piece = cut(text, start, end)
    const normalized = toForm(name, form, piece)
    if (normalized !== piece && !isSame(normalized, piece)) return false
  }
  return true
}
