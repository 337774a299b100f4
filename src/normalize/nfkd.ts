import type { Like, TextLike } from '../core/types.js'
import { NFKD, toForm } from './door/forms.js'

/**
 * Normalizes text to NFKD. This is NFD that also replaces ligatures, full-width letters,
 * superscripts and other compatibility characters with plain ones.
 *
 * Text that is already in NFKD is returned as is, and lone surrogates pass through. O(n), for any
 * number of marks.
 *
 * @example
 * nfkd('ﬁancé²') // => 'fiance\u03012'
 */
export const nfkd = <T extends TextLike>(text: T): Like<T> => toForm('nfkd', NFKD, text)
