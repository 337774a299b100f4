import type { TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'

/**
 * Converts a view to a string. Lone surrogates are kept, and a string is returned as it is. O(n).
 *
 * @example
 * fromUnits(Uint16Array.of(104, 105)) // => 'hi'
 */
export const fromUnits = (units: TextLike): string => checkedString('fromUnits', units)
