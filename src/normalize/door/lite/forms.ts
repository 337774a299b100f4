// The four forms, by the engine's own `normalize`.

import { like } from '../../../core/read/read.js'
import type { Like, TextLike } from '../../../core/types.js'
import { mapString } from '../../../core/write/mapString.js'
import { hasNormalize } from '../../internal/lite/probe.js'
import { Run, withLongRunsInOrder } from '../../internal/lite/runs.js'
import type { NormalizationForm } from '../../types.js'

export type { OpaqueForm as Form } from '../opaqueForm.js'

export const NFC: NormalizationForm = 'NFC'
export const NFD: NormalizationForm = 'NFD'
export const NFKC: NormalizationForm = 'NFKC'
export const NFKD: NormalizationForm = 'NFKD'

/** Firefox turns a lone surrogate into U+FFFD. The pieces between lone surrogates are safe. */
const normalized = (form: NormalizationForm, string: string): string => {
  const result = string.normalize(form)
  if (result === string || !result.includes('\uFFFD')) return result
  return string
    .split(/([\uD800-\uDFFF])/u)
    .map((piece, place) => (place % 2 ? piece : piece.normalize(form)))
    .join('')
}

let isTried = false

export const toForm = <T extends TextLike>(
  name: string,
  form: NormalizationForm,
  text: T,
): Like<T> => {
  if (isTried && typeof text === 'string' && text.length < Run.Long)
    return like(normalized(form, text))
  isTried ||= hasNormalize()
  return mapString(name, text, string => normalized(form, withLongRunsInOrder(form, string)))
}

export const toFormPlainly = toForm
