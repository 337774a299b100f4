import { checkText } from '../../core/check/checks.js'
import { cut } from '../../core/read/read.js'
import { Window } from '../../core/read/window.js'
import type { TextLike } from '../../core/types.js'
import { Convert } from '../../core/write/convert.js'
import { type Form, toForm } from '../door/forms.js'
import { nextBoundary } from './boundaries.js'

/** Goes piece by piece, each larger than the last, so as to stop early. */
export const isInForm = (name: string, form: Form, text: TextLike): boolean => {
  for (let start = 0, end, { length } = checkText(name, text); start < length; start = end) {
    end = nextBoundary(form, text, start + Math.min(start + Convert.Short, 8 * Window.Size))
    const piece = cut(text, start, end)
    if (toForm(name, form, piece) !== piece) return false
  }
  return true
}
