import type { Like, TextLike } from '../core/types.js'
import { toForm } from './internal/engine.js'
import { formNamed } from './internal/forms/named.js'
import type { NormalizationForm } from './types.js'

/**
 * Normalizes to a form that is chosen at run time, as `String#normalize` does. This brings the
 * tables of all four forms; `nfc` and its kin bring only their own. O(n).
 *
 * @example
 * normalize('NFD')('ń') // => 'n\u0301'
 * normalize('nfc') // throws RangeError
 */
export const normalize = (form: NormalizationForm = 'NFC') => {
  const chosen = formNamed('normalize', form)
  return <T extends TextLike>(text: T): Like<T> => toForm('normalize', chosen, text)
}
