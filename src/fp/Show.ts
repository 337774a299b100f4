import { checkedString } from '../core/write/convert.js'
import type { ShowOf } from './types.js'

/**
 * An fp-ts `Show` that writes a string as a JSON literal.
 *
 * @example
 * Show.show('a') // => '"a"'
 */
export const Show: ShowOf<string> = { show: text => JSON.stringify(checkedString('Show', text)) }
