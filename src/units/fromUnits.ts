import type { TextLike } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'

/**
 * The string that a view spells, lone surrogates included. A string is returned as is. O(n).
 *
 * @example
 * fromUnits(Uint16Array.of(104, 105)) // => 'hi'
 */
export const fromUnits = (units: TextLike): string => checkedString('fromUnits', units)
