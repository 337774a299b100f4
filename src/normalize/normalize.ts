import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { Like, TextLike } from '../core/types.js'
import { toForm } from './door/forms.js'
import { formNamed } from './internal/formNamed.js'
import type { NormalizationForm } from './types.js'

/**
 * Normalizes text to a form that is chosen at run time, as `String#normalize` does. The default is
 * NFC. O(n).
 *
 * This function adds the tables of all four forms to a bundle. If you know the form, import `nfc`,
 * `nfd`, `nfkc` or `nfkd`, which are smaller.
 *
 * @example
 * normalize('NFD')('ń') // => 'n\u0301'
 * normalize('nfc') // throws RangeError
 */
export const normalize = function (form: NormalizationForm = 'NFC') {
  checkFirstCall('normalize', arguments, DataAt.First)
  const chosen = formNamed('normalize', form)
  return <T extends TextLike>(text: T): Like<T> => toForm('normalize', chosen, text)
}
