import type { Like, TextLike } from '../core/types.js'
import { toForm } from './internal/engine.js'
import { NFKD } from './internal/forms/nfkd.js'

/**
 * Compatibility decomposition: NFD that also flattens ligatures, widths and superscripts.
 * O(n) for any number of marks. Lone surrogates pass through, and text in NFKD is returned as is.
 *
 * @example
 * nfkd('ﬁancé²') // => 'fiance\u03012'
 */
export const nfkd = <T extends TextLike>(text: T): Like<T> => toForm('nfkd', NFKD, text)
