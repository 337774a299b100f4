import type { Units } from '../core/types.js'
import { checkedString } from '../core/write/convert.js'
import type { ShowOf } from './types.js'

/**
 * An fp-ts `Show` that writes a view as the call to `toUnits` that would make it.
 *
 * @example
 * UnitsShow.show(Uint16Array.of(97)) // => 'toUnits("a")'
 */
export const UnitsShow: ShowOf<Units> = {
  show: units => `toUnits(${JSON.stringify(checkedString('UnitsShow', units))})`,
}
