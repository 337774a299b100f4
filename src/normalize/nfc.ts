import type { Like, TextLike } from '../core/types.js'
import { toForm } from './internal/engine.js'
import { NFC } from './internal/forms/nfc.js'

/**
 * Canonical composition: the form to store and send text in.
 * O(n) for any number of marks. Lone surrogates pass through, and text in NFC is returned as is.
 *
 * @example
 * nfc('cafe\u0301') // => 'café'
 */
export const nfc = <T extends TextLike>(text: T): Like<T> => toForm('nfc', NFC, text)
