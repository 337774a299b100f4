import type { Like, TextLike } from '../core/types.js'
import { NFKC, toForm } from './door/forms.js'

/**
 * Normalizes text to NFKC. This is NFC that also replaces ligatures, full-width letters,
 * superscripts and other compatibility characters with plain ones.
 *
 * Text that is already in NFKC is returned as is, and lone surrogates pass through. O(n), for any
 * number of marks.
 *
 * @example
 * nfkc('ﬁancé²') // => 'fiancé2'
 */
export const nfkc = <T extends TextLike>(text: T): Like<T> => toForm('nfkc', NFKC, text)
