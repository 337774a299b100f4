import { checkText } from '../core/check/checks.js'
import { natives } from '../core/host/natives.js'
import { nextLoneSurrogate } from '../core/read/wellFormed.js'
import type { TextLike } from '../core/types.js'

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
