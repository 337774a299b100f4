import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { TextLike } from '../core/types.js'
import { compare } from '../units/compare.js'
import { toForm } from './door/forms.js'
import { formNamed } from './internal/formNamed.js'
import type { NormalizationForm } from './types.js'

/**
 * Makes a comparator for `sort` that normalizes both texts and then compares their code units.
 * Texts that differ only in normalization sort together. The order is not the alphabetical order of
 * any language. O(n).
 *
 * @example
 * ['éb', 'e\u0301a'].sort(compareNormalized('NFD')) // => ['e\u0301a', 'éb']
 */
export const compareNormalized = function (form: NormalizationForm = 'NFC') {
  checkFirstCall('compareNormalized', arguments, DataAt.First, 'texts')
  const chosen = formNamed('compareNormalized', form)
  return (a: TextLike, b: TextLike): -1 | 0 | 1 =>
    compare(toForm('compareNormalized', chosen, a), toForm('compareNormalized', chosen, b))
}
