import { checkText } from '../units/internal/checks.js'
import { natives } from '../units/internal/natives.js'
import { nextLoneSurrogate } from '../units/internal/wellFormed.js'
import type { TextLike } from '../units/types.js'

/**
 * Whether the text has no lone surrogate. O(n).
 *
 * @example
 * isWellFormed('🚀') // => true
 * isWellFormed('\uD83D') // => false
 */
export const isWellFormed = (text: TextLike): boolean => {
  const native = natives().isWellFormed
  if (typeof text === 'string' && native) return native.call(text)
  return nextLoneSurrogate(checkText('isWellFormed', text), 0) < 0
}
