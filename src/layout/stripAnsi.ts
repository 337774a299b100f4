import type { Like, TextLike } from '../core/types.js'
import { withoutEscapes } from './internal/escapes.js'

/**
 * Removes ANSI escapes: colours, cursor movements, hyperlinks and the like. One that never ends
 * stays. O(n).
 *
 * @example
 * stripAnsi('\x1B[32mok\x1B[39m') // => 'ok'
 */
export const stripAnsi = <T extends TextLike>(text: T): Like<T> => withoutEscapes('stripAnsi', text)
