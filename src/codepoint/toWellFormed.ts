import { natives } from '../core/host/natives.js'
import { like } from '../core/read/read.js'
import { nextLoneSurrogate } from '../core/read/wellFormed.js'
import type { Like, TextLike } from '../core/types.js'
import { finishEdits, splice, startEdits } from '../core/write/edits.js'

/**
 * Replaces each lone surrogate with U+FFFD. O(n).
 *
 * @example
 * toWellFormed('a\uD83D') // => 'a\uFFFD'
 */
export const toWellFormed = <T extends TextLike>(text: T): Like<T> => {
  const native = natives().toWellFormed
  if (typeof text === 'string' && native) return like(native.call(text))
  const edits = startEdits('toWellFormed', text)
  for (let index; (index = nextLoneSurrogate(text, edits.read)) >= 0;)
    splice(edits, index, index + 1, '\uFFFD')
  return finishEdits(edits)
}
