import type { Like, TextLike } from '../core/types.js'
import { toForm } from './internal/engine.js'
import { NFKC } from './internal/forms/nfkc.js'

/**
 * Compatibility composition: NFC that also flattens ligatures, widths and superscripts.
 * O(n) for any number of marks. Lone surrogates pass through, and text in NFKC is returned as is.
 *
 * @example
 * nfkc('ﬁancé²') // => 'fiancé2'
 */
export const nfkc = <T extends TextLike>(text: T): Like<T> => toForm('nfkc', NFKC, text)
