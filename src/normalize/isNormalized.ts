import { checkFirstCall, DataAt } from '../core/check/misuse.js'
import type { TextLike } from '../core/types.js'
import { formNamed } from './internal/formNamed.js'
import { isInForm } from './internal/isInForm.js'
import type { NormalizationForm } from './types.js'

/**
 * Whether the text is already in the given form, so that `normalize` would not change it. The check
 * stops soon after the first difference. O(n).
 *
 * @example
 * isNormalized('NFD')('é') // => false
 */
export const isNormalized = function (form: NormalizationForm = 'NFC') {
  checkFirstCall('isNormalized', arguments, DataAt.First)
  const chosen = formNamed('isNormalized', form)
  return (text: TextLike): boolean => isInForm('isNormalized', chosen, text)
}
